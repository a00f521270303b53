"""A temporary folder and the processes of one check, all gone when the check ends."""

import contextlib
import grp
import os
import pwd
import random
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
PROGRAM = ROOT / "artifacts/bin/SnmpJukebox/release/snmpjukebox"

# Below the ports that the kernel hands out, which is also as high as Zabbix goes.
_ports = iter(random.sample(range(20000, 32768), 100))


def free_port(kind=socket.SOCK_STREAM):
    for port in _ports:
        with socket.socket(type=kind) as probe, contextlib.suppress(OSError):
            probe.bind(("127.0.0.1", port))
            return port
    raise AssertionError("No port is free.")


def own_names():
    """The user and the group that run the check."""
    return pwd.getpwuid(os.getuid()).pw_name, grp.getgrgid(os.getgid()).gr_name


def expect(claim, actual, expected):
    if actual != expected:
        raise AssertionError(f"{claim}: expected {expected!r}, got {actual!r}")
    print(f"ok {claim}", flush=True)


def wait_for(claim, read, expected=True, seconds=60):
    """Calls read until it gives what is expected. A server that is not up yet is no error."""
    deadline = time.monotonic() + seconds
    while True:
        try:
            actual = read()
        except OSError as error:
            actual = error
        if actual == expected or time.monotonic() > deadline:
            return expect(claim, actual, expected)
        time.sleep(0.25)


class Bench:
    def __enter__(self):
        signal.signal(signal.SIGTERM, lambda *_: sys.exit("Terminated."))
        self.folder = Path(tempfile.mkdtemp(prefix="jukebox-samples-"))
        self._processes = []
        # net-snmp would otherwise read and write the machine's own files.
        self.environment = os.environ | {
            "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}:/usr/sbin",
            "MIBDIRS": f"{ROOT}/mibs:{ROOT}/mibs/base",
            "MIBS": "ALL",
            "SNMPCONFPATH": str(self.folder / "snmp"),
            "SNMP_PERSISTENT_DIR": str(self.folder / "snmp"),
        }
        (self.folder / "snmp/cert_indexes").mkdir(parents=True)
        return self

    def __exit__(self, failure, *_):
        for process in reversed(self._processes):
            self.stop(process)
        if failure:
            for log in sorted(self.folder.glob("*.log")):
                print(f"-- {log.name}", *log.read_text(errors="replace").splitlines()[-20:], sep="\n")
        shutil.rmtree(self.folder)

    def write(self, name, text):
        path = self.folder / name
        path.write_text(text)
        return path

    def adapt(self, sample, changes):
        """Copies a sample, with this bench's addresses, paths and limits in place of its own."""
        text = (SAMPLES / sample).read_text()
        for old, new in changes.items():
            if old not in text:
                raise AssertionError(f"{sample} does not have {old!r}")
            text = text.replace(old, str(new))
        copy = self.write(Path(sample).name, text)
        shutil.copymode(SAMPLES / sample, copy)
        return copy

    def run(self, *command, check=True, **options):
        result = subprocess.run(
            list(map(str, command)), env=self.environment, cwd=self.folder,
            capture_output=True, errors="replace", timeout=300, **options)
        if check and result.returncode != 0:
            raise AssertionError(f"{command[0]} ended with {result.returncode}:\n{result.stdout}{result.stderr}")
        return result

    def start(self, name, *command, **options):
        """Starts a server, whose output goes to NAME.log."""
        with open(self.folder / f"{name}.log", "ab") as log:
            process = subprocess.Popen(
                list(map(str, command)), env=self.environment, cwd=self.folder,
                stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **options)
        self._processes.append(process)
        return process

    def log(self, name):
        return (self.folder / f"{name}.log").read_text(errors="replace")

    @staticmethod
    def stop(process):
        if process.poll() is None:
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(20)
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
