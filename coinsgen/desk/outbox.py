"""Mailing stored requests to staff.

A request is marked as mailed only after the server has accepted it. A crash can repeat a message, but not lose one.
"""

import logging
import os
import smtplib
import ssl
import threading
from email.message import EmailMessage
from email.utils import format_datetime

from coinsgen.config.desk import PROBLEM, DeskSettings, Mail
from coinsgen.desk.clerk_notes import LINK_NOTES, ClerkNotes
from coinsgen.desk.forms import Form
from coinsgen.desk.storage import FieldValue, Storage, StoredRequest
from coinsgen.model.urls import is_email
from coinsgen.project.theme import Theme

PASSWORD_VARIABLE = "COINSGEN_SMTP_PASSWORD"

_DEFAULT_PORTS = {"starttls": 587, "tls": 465, "none": 25}
_MESSAGES_PER_CONNECTION = 50
_SMTP_TIMEOUT_SECONDS = 20
# An idle outbox looks this often for retries that have become due.
_POLL_SECONDS = 30
# While the mail server or the database is down, the pause between attempts doubles up to this.
_MAX_PAUSE_SECONDS = 300
# The delay before a refused message is sent again starts at the first value, and doubles up to the second.
_FIRST_RETRY_SECONDS = 120
_MAX_RETRY_SECONDS = 3600
_MAX_SUBJECT_TITLE_LENGTH = 80
# A lower SMTP code asks the sender to try again later.
_FIRST_PERMANENT_CODE = 500

log = logging.getLogger(__name__)


class Outbox:
    """A background thread that mails each stored request to its recipients, and retries until it succeeds."""

    def __init__(
        self, storage: Storage, settings: DeskSettings, forms: dict[str, Form], theme: Theme, notes: ClerkNotes
    ) -> None:
        self._notes = notes
        self._storage = storage
        self._settings = settings
        self._forms = forms
        self._theme = theme
        self._woken = threading.Event()
        self._stopped = threading.Event()

    def start(self) -> None:
        """Start the thread, which first tries every request that is not yet mailed. Do nothing without `desk.mail`."""
        if self._settings.mail:
            self._storage.make_all_due()
            threading.Thread(target=self._run, args=[self._settings.mail], name="outbox", daemon=True).start()

    def wake(self) -> None:
        """Make an idle thread look for requests at once."""
        self._woken.set()

    def stop(self) -> None:
        """Tell the thread to end after its current batch, without waiting for it."""
        self._stopped.set()
        self.wake()

    def _run(self, mail: Mail) -> None:
        """Send batches of mail until the outbox is stopped."""
        pause = 1
        while not self._stopped.is_set():
            self._woken.clear()
            try:
                due_count = self._send_batch(mail)
            except Exception as error:  # whatever it is, the thread must live to try again
                log.warning("mail is delayed: %s; next attempt in %d s", _describe_error(error), pause)
                self._stopped.wait(pause)
                pause = min(pause * 2, _MAX_PAUSE_SECONDS)
            else:
                pause = 1
                if due_count == 0:
                    self._woken.wait(_POLL_SECONDS)

    def _send_batch(self, mail: Mail) -> int:
        """Send the oldest requests that are due over one connection, and return how many were due."""
        due = self._storage.due(_MESSAGES_PER_CONNECTION)
        if not due:
            return 0
        with _connect(mail) as server:
            for request in due:
                if self._storage.claim(request, retry_in=_retry_delay(request.attempts)):
                    self._send(server, mail, request)
        return len(due)

    def _send(self, server: smtplib.SMTP, mail: Mail, request: StoredRequest) -> None:
        """Send one request. A refusal is only logged, so that it holds up no other request."""
        recipients = self._settings.recipients_of(request.form)
        delivered = self._storage.delivered_to(request)
        owed = [recipient for recipient in recipients if recipient not in delivered]
        try:
            refused = server.send_message(self._compose(request, mail, recipients), mail.sender, owed) if owed else {}
        except (smtplib.SMTPResponseException, smtplib.SMTPRecipientsRefused) as error:
            log.warning("%s was refused: %s; it will be sent again", request.reference, _describe_error(error))
            return
        log.info("%s was mailed to %d of %d", request.reference, len(recipients) - len(refused), len(recipients))
        if any(code < _FIRST_PERMANENT_CODE for code, _ in refused.values()):
            self._storage.mark_delivered(request, set(owed) - refused.keys())
            log.warning("%s was put off for a recipient; it will be sent again", request.reference)
        else:
            self._storage.mark_mailed(request)

    def _notes_on(self, request: StoredRequest) -> list[FieldValue]:
        try:
            return self._notes.on(request)
        except Exception as error:  # whatever it is, the request itself must still reach the clerk
            log.warning("%s goes without the desk's notes: %s", request.reference, _describe_error(error))
            return []

    def _compose(self, request: StoredRequest, mail: Mail, recipients: tuple[str, ...]) -> EmailMessage:
        """Return the e-mail for a request, with its filled-in fields as plain text and as HTML."""
        heading = self._heading(request)
        sender_domain = mail.sender.partition("@")[2]
        message = EmailMessage()
        message["Subject"] = _subject(heading, request)
        message["From"] = mail.sender
        message["To"] = ", ".join(recipients)
        if is_email(request.get("email")):
            message["Reply-To"] = request.get("email")
        message["Date"] = format_datetime(request.created)
        # A repeated message has the same ID, by which a mail program can recognize it.
        message["Message-ID"] = f"<{request.token[:32]}@{sender_domain}>"
        message["Auto-Submitted"] = "auto-generated"

        answers = [answer for answer in request.answers if answer.value]
        if request.form != PROBLEM:  # the notes say what a loan's OpenURL holds
            answers = [answer for answer in answers if answer.name != "openurl"]
        answers += self._notes_on(request)
        html = self._theme.render("desk/mail.html", heading=heading, answers=answers, links=LINK_NOTES)
        message.set_content(_plain_text(heading, answers), cte="quoted-printable")
        message.add_alternative(html, subtype="html", cte="quoted-printable")
        return message

    def _heading(self, request: StoredRequest) -> str:
        """Return the form's title and the reference number, such as "Interlibrary loan request R000001"."""
        # The form may have been removed from the settings since the request was stored.
        form = self._forms.get(request.form)
        title = form.title if form else request.form
        return f"{' '.join(title.split())} {request.reference}"


def _retry_delay(earlier_attempts: int) -> int:
    """Return the seconds after which a message is tried again, if the coming attempt fails."""
    return min(_FIRST_RETRY_SECONDS * int(2**earlier_attempts), _MAX_RETRY_SECONDS)


def _subject(heading: str, request: StoredRequest) -> str:
    title = request.get("article") or request.get("container")
    if not title:
        return heading
    # A mail library decodes "=?...?=" in a header, which would let a title smuggle in other text.
    safe_title = title[:_MAX_SUBJECT_TITLE_LENGTH].replace("=?", "= ?")
    return f"{heading}: {safe_title}"


def _plain_text(heading: str, answers: list[FieldValue]) -> str:
    # A value's later lines are indented, so that none can pass for another field.
    lines = [f"{answer.label}: {answer.value}".replace("\n", "\n    ") for answer in answers]
    return "\n".join([heading, "", *lines, ""])


def _connect(mail: Mail) -> smtplib.SMTP:
    """Return an open connection to the mail server, encrypted and logged in as the settings ask."""
    port = mail.port or _DEFAULT_PORTS[mail.security]
    tls_context = ssl.create_default_context()
    server: smtplib.SMTP
    if mail.security == "tls":
        server = smtplib.SMTP_SSL(mail.host, port, timeout=_SMTP_TIMEOUT_SECONDS, context=tls_context)
    else:
        server = smtplib.SMTP(mail.host, port, timeout=_SMTP_TIMEOUT_SECONDS)
    try:
        if mail.security == "starttls":
            server.starttls(context=tls_context)
        if mail.user:
            server.login(mail.user, os.environ.get(PASSWORD_VARIABLE, ""))
    except BaseException:
        server.close()
        raise
    return server


def _describe_error(error: Exception) -> str:
    """Return an error's class and SMTP code for the log. Its message is left out, since it may quote a patron."""
    return f"{type(error).__name__} {getattr(error, 'smtp_code', '')}".strip()
