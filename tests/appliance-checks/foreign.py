"""The checks of a program for another system, run here under an emulator, with a file as its output."""

import socket
import subprocess
import urllib.request

import media
from claims import PATIENCE, expect, expect_in, wait_for
from recording import Recording

SETTINGS = """music = ["music"]
state = "state"
zone = [{{ name = "default", output = "wav:out.wav", sample_rate = 48000 }}]
user = [{{ name = "dj", access = "write", auth = "SHA-256", auth_password = "checks-auth"{privacy} }}]
snmp = {{ listen = ["udp:127.0.0.1:{snmp_port}"] }}
web = {{ listen = "127.0.0.1:{web_port}" }}
"""
PRIVACY = ', priv = "AES", priv_password = "checks-priv"'
CREDENTIALS = "-v3 -u dj -a SHA-256 -A checks-auth -x AES -X checks-priv".split()
DESCRIPTION = "1.3.6.1.2.1.1.1.0"


def free_port(kind):
    with socket.socket(type=kind) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class ForeignProgram:
    def __init__(self, command, folder, has_aes=True):
        self._has_aes = has_aes
        self._command = command
        self._folder = folder
        self._snmp_port = free_port(socket.SOCK_DGRAM)
        self._web_port = free_port(socket.SOCK_STREAM)

    def _run(self, *words):
        done = subprocess.run([*self._command, *words], cwd=self._folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, errors="replace", timeout=PATIENCE)
        if done.returncode != 0:
            raise AssertionError(f"`{' '.join(words)}` ended with {done.returncode}: {done.stdout}")
        return done.stdout

    def _control(self, *words):
        return self._run(*words, "--config", "settings.toml", "--timeout", "60")

    def _check_agent(self, agent, log):
        wait_for("the scan", lambda: agent.poll() is not None or "Scan finished" in log.read_text(errors="replace"))
        expect("serve runs", agent.poll(), None)
        level = "authPriv" if self._has_aes else "authNoPriv"
        answer = subprocess.run(["snmpget", *CREDENTIALS, "-l", level, "-t", "20", f"127.0.0.1:{self._snmp_port}", DESCRIPTION],
                                capture_output=True, text=True)
        expect_in(f"net-snmp's v3 GET at {level} is answered", "SnmpJukebox", answer.stdout + answer.stderr)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"http://127.0.0.1:{self._web_port}/", timeout=PATIENCE) as page:
            expect_in("the page is served", "<html", page.read().decode())

        recording = Recording(self._folder / "out.wav", 48000)
        self._control("volume", "100")
        for name, hertz in media.PITCHES.items():
            self._control("add", "--replace", name.split(".")[0])
            level = recording.hear_tone(f"{name} plays", hertz)
            if abs(level / media.AMPLITUDE - 1) > 0.1:
                raise AssertionError(f"{name} has the amplitude {level:.0f}, not {media.AMPLITUDE}.")

    def check(self):
        media.write_formats(self._folder / "music")
        settings = SETTINGS.format(snmp_port=self._snmp_port, web_port=self._web_port, privacy=PRIVACY if self._has_aes else "")
        (self._folder / "settings.toml").write_text(settings)
        expect_in("scan finds each song", f"{len(media.PITCHES)} songs", self._run("scan", "music"))

        log = self._folder / "log"
        with log.open("w") as file:
            agent = subprocess.Popen([*self._command, "serve", "--config", "settings.toml"], cwd=self._folder,
                                     stdin=subprocess.DEVNULL, stdout=file, stderr=file)
        try:
            self._check_agent(agent, log)
        except AssertionError:
            print(log.read_text(errors="replace")[-3000:])
            raise
        finally:
            agent.terminate()
            agent.wait(PATIENCE)
