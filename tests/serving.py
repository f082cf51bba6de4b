"""Run `leggio serve` for a test, as its users do."""

import signal
import subprocess
import threading
from contextlib import contextmanager
from tempfile import TemporaryFile

import httpx
import lxml.html

from support import BIN


class Site(httpx.Client):
    def __init__(self, address):
        super().__init__(base_url=address, timeout=60, trust_env=False)
        self.address = address

    def page(self, path, **params):
        response = self.get(path, params=params or None, headers={"Accept": "text/html"})
        assert response.status_code == 200, response.text
        return lxml.html.fromstring(response.text, base_url=str(response.url))

    def sparql(self, query, accept="*/*", **params):
        return self.post("sparql", data={"query": query, **params}, headers={"Accept": accept})

    def column(self, query, **params):
        answer = self.sparql(query, **params).raise_for_status().json()
        return sorted(row[answer["head"]["vars"][0]]["value"] for row in answer["results"]["bindings"])


def words(element):
    return " ".join(element.text_content().split())


@contextmanager
def serving(store, *options):
    """Give a client of a server on a free port. The server must end cleanly, and print no traceback."""
    command = [BIN / "leggio", "serve", "--port", "0", *(["--store", store] if store else []), *map(str, options)]
    with TemporaryFile("w+") as log, subprocess.Popen(command, stdout=log, stderr=subprocess.PIPE, text=True) as server:
        rest = threading.Thread(target=lambda: log.write(server.stderr.read()))
        try:
            first = server.stderr.readline()
            rest.start()
            assert first.startswith("Serving"), first
            with Site(first.split()[-1]) as site:
                site.pid = server.pid
                yield site
        finally:
            server.send_signal(signal.SIGTERM)
            server.wait(30)
            rest.join()
            log.seek(0)
            said = log.read()
            print(said)
    assert server.returncode == 0
    assert "Traceback" not in said
