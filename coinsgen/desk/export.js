// RefWorks takes its data by POST, which a redirect cannot do. Coming back must not send it again.
if (performance.getEntriesByType("navigation")[0]?.type !== "back_forward") document.querySelector("main form").submit();
