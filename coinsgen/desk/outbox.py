"""Mailing stored requests to staff. A crash between sending and noting it repeats a message; nothing loses one."""

import logging
import os
import smtplib
import ssl
import threading
from email.message import EmailMessage
from email.utils import format_datetime

from coinsgen.config.desk import DeskSettings, Mail
from coinsgen.desk.forms import Form
from coinsgen.desk.storage import Request, Storage
from coinsgen.model.urls import is_email
from coinsgen.project.theme import Theme

PASSWORD_VARIABLE = "COINSGEN_SMTP_PASSWORD"

_PORTS = {"starttls": 587, "tls": 465, "none": 25}
_BATCH = 50
_SMTP_TIMEOUT = 20
_IDLE_SECONDS, _LONGEST_PAUSE = 30, 300
_FIRST_RETRY, _LONGEST_RETRY = 120, 3600

log = logging.getLogger(__name__)


class Outbox:
    def __init__(self, storage: Storage, settings: DeskSettings, forms: dict[str, Form], theme: Theme) -> None:
        self._storage, self._settings, self._forms, self._theme = storage, settings, forms, theme
        self._has_news = threading.Event()
        self._is_stopped = threading.Event()

    def start(self) -> None:
        if self._settings.mail:
            self._storage.make_all_due()
            threading.Thread(target=self._run, args=[self._settings.mail], name="outbox", daemon=True).start()

    def wake(self) -> None:
        self._has_news.set()

    def stop(self) -> None:
        self._is_stopped.set()
        self.wake()

    def _run(self, mail: Mail) -> None:
        pause = 1
        while not self._is_stopped.is_set():
            self._has_news.clear()
            try:
                count = self.send_due(mail)
            except Exception as error:  # whatever it is, the thread must live to try again
                log.warning("mail is delayed: %s; next attempt in %d s", _cause(error), pause)
                self._is_stopped.wait(pause)
                pause = min(pause * 2, _LONGEST_PAUSE)
            else:
                pause = 1
                self._has_news.wait(0 if count else _IDLE_SECONDS)

    def send_due(self, mail: Mail) -> int:
        """One batch. A message that the server refuses waits its turn again, and holds up no other."""
        due = self._storage.due(_BATCH)
        if not due:
            return 0
        with _connect(mail) as server:
            for request in due:
                if self._storage.claim(request, min(_FIRST_RETRY * 2 ** min(request.attempts, 9), _LONGEST_RETRY)):
                    self._send(server, mail, request)
        return len(due)

    def _send(self, server: smtplib.SMTP, mail: Mail, request: Request) -> None:
        recipients = self._settings.recipients_of(request.form)
        try:
            refused = server.send_message(self._message(request, mail, recipients), mail.sender, recipients)
        except (smtplib.SMTPResponseException, smtplib.SMTPRecipientsRefused) as error:
            log.warning("%s was refused: %s; it will be sent again", request.reference, _cause(error))
        else:
            self._storage.mark_mailed(request)
            log.info("%s was mailed to %d of %d", request.reference, len(recipients) - len(refused), len(recipients))

    def _message(self, request: Request, mail: Mail, recipients: tuple[str, ...]) -> EmailMessage:
        title = self._forms[request.form].title if request.form in self._forms else request.form
        heading = f"{' '.join(title.split())} {request.reference}"
        answers = [answer for answer in request.answers if answer.value]
        # A mail library decodes "=?...?=" in a header, which would let a title smuggle in other text.
        work = (request.get("article") or request.get("container"))[:80].replace("=?", "= ?")
        message = EmailMessage()
        message["Subject"] = f"{heading}: {work}" if work else heading
        message["From"] = mail.sender
        message["To"] = ", ".join(recipients)
        if is_email(request.get("email")):
            message["Reply-To"] = request.get("email")
        message["Date"] = format_datetime(request.created)
        message["Message-ID"] = f"<{request.token[:32]}@{mail.sender.partition('@')[2]}>"
        message["Auto-Submitted"] = "auto-generated"
        # Later lines are indented, so that none can pass for another field.
        lines = (f"{answer.label}: {answer.value}".replace("\n", "\n    ") for answer in answers)
        message.set_content("\n".join([heading, "", *lines, ""]), cte="quoted-printable")
        page = self._theme.render("desk/mail.html", heading=heading, answers=answers)
        message.add_alternative(page, subtype="html", cte="quoted-printable")
        return message


def _connect(mail: Mail) -> smtplib.SMTP:
    port, context = mail.port or _PORTS[mail.security], ssl.create_default_context()
    server = (
        smtplib.SMTP_SSL(mail.host, port, timeout=_SMTP_TIMEOUT, context=context)
        if mail.security == "tls"
        else smtplib.SMTP(mail.host, port, timeout=_SMTP_TIMEOUT)
    )
    try:
        if mail.security == "starttls":
            server.starttls(context=context)
        if mail.user:
            server.login(mail.user, os.environ.get(PASSWORD_VARIABLE, ""))
    except BaseException:
        server.close()
        raise
    return server


def _cause(error: Exception) -> str:
    """Never the error's text, in which a server may repeat a patron's."""
    return f"{type(error).__name__} {getattr(error, 'smtp_code', '')}".strip()
