"""A real `hullrule serve` on loopback, and a client that fills in its forms. The benchmark uses them too."""

import html
import http.client
import queue
import re
import secrets
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit

PASSWORD = "a long password for tests"


class Server:
    def __init__(self, data, *arguments, port=0):
        command = [sys.executable, "-m", "hullrule", "serve", *map(str, ("--data", data, "--port", port, *arguments))]
        self.process, self.lines, coming = (
            subprocess.Popen(command, stdout=subprocess.PIPE, text=True),
            [],
            queue.Queue(),
        )
        threading.Thread(target=lambda: [*map(coming.put, self.process.stdout), coming.put(None)], daemon=True).start()
        try:
            while not self.lines or "is open at" not in self.lines[-1]:
                self.lines.append(coming.get(timeout=600))
                assert self.lines[-1] is not None, f"the server ended: {self.lines}"
        except BaseException:
            self.kill()
            raise
        self.site = re.search(r"(http\S+)/ ", self.lines[-1])[1]
        self.first_link = next((line.split()[-1] for line in self.lines if "first administrator" in line), None)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()


@dataclass
class Page:
    status: int
    path: str
    content: bytes

    @property
    def text(self):
        return self.content.decode()

    def value(self, name):
        return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', self.text)[1])

    def link(self, pattern):
        return html.unescape(re.search(rf'href="({pattern})"', self.text)[1])


class Visitor:
    """Keeps its cookies and its connection, and follows redirections."""

    def __init__(self, site):
        self.cookies, self._connection = SimpleCookie(), http.client.HTTPConnection(urlsplit(site).netloc, timeout=300)
        self._used = time.monotonic()

    def get(self, path):
        return self._ask("GET", path)

    def post(self, page, file=None, *, to=None, **fields):
        """Send a form of this page, with its tokens."""
        fields |= {name: page.value(name) for name in ("csrfmiddlewaretoken", "once")}
        body, kind = urlencode(fields, doseq=True).encode(), "application/x-www-form-urlencoded"
        if file:
            boundary = secrets.token_hex(16)
            parts = [(f'name="{name}"', str(value).encode()) for name, value in fields.items()]
            parts.append((f'name="file"; filename="{file[0]}"', file[1]))
            start = f"--{boundary}\r\nContent-Disposition: form-data; "
            body = b"".join(f"{start}{about}\r\n\r\n".encode() + content + b"\r\n" for about, content in parts)
            body, kind = body + f"--{boundary}--\r\n".encode(), f"multipart/form-data; boundary={boundary}"
        return self._ask("POST", to or page.path, body, {"Content-Type": kind})

    def sign_in(self, username, password=PASSWORD):
        assert self.post(self.get("/sign-in/"), username=username, password=password).path != "/sign-in/"
        return self

    def wait(self, page, seconds=400):
        """Follow the page of a job until the job has ended."""
        deadline = time.monotonic() + seconds
        while 'http-equiv="refresh"' in page.text:
            assert time.monotonic() < deadline, page.text
            time.sleep(0.3)
            page = self.get(page.path)
        return page

    def _ask(self, method, path, body=None, headers=None):
        cookies = "; ".join(f"{name}={cookie.value}" for name, cookie in self.cookies.items() if cookie.value)
        if time.monotonic() - self._used > 60:
            self._connection.close()  # The server ends a connection that is idle for long.
        self._used = time.monotonic()
        self._connection.request(method, path, body, {"Cookie": cookies, **(headers or {})})
        response = self._connection.getresponse()
        content = response.read()
        for cookie in response.headers.get_all("Set-Cookie", ()):
            self.cookies.load(cookie)
        return (
            self.get(response.headers["Location"]) if response.status == 302 else Page(response.status, path, content)
        )


def staffed(server, **roles):
    """Make the first administrator, a yard, and an account for each name. Return the administrator."""
    administrator, passwords = Visitor(server.site), {"password1": PASSWORD, "password2": PASSWORD}
    first = administrator.get(urlsplit(server.first_link).path)
    yards = administrator.post(first, username="admin", full_name="The administrator", **passwords)
    yard = administrator.post(yards, name="North Yard").link(r"/yards/\d+/").split("/")[2]
    for name, role in roles.items():
        account = {"username": name, "full_name": f"The {role}", "roles": role, "yard": yard * (role == "designer")}
        link = re.search(r'id="link">([^<]*)', administrator.post(administrator.get("/accounts/"), **account).text)[1]
        person = Visitor(server.site)
        person.post(person.get(urlsplit(link).path), new_password1=PASSWORD, new_password2=PASSWORD)
    return administrator
