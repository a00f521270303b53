"""A machine under qemu, with no network card, whose sound cards record to files."""

import json
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import image
from claims import PATIENCE
from recording import Recording

RATE = 48000
END_MARK = "@@end"

# None of these has to do with sound or disks, and together they are a good part of an emulated boot.
SKIPPED_UNITS = ["dbus.socket", "dbus", "systemd-logind", "systemd-update-utmp", "systemd-update-utmp-runlevel", "systemd-pstore",
                 "modprobe@", "systemd-sysusers", "systemd-user-sessions", "dev-hugepages.mount", "dev-mqueue.mount",
                 "sys-kernel-debug.mount", "sys-kernel-tracing.mount"]
KERNEL_OPTIONS = " ".join(["console=ttyS0 quiet mitigations=off no_timer_check cryptomgr.notests init_on_alloc=0 audit=0",
                           *(f"systemd.mask={unit}" for unit in SKIPPED_UNITS)])


class Machine:
    """Boots a copy of `base` that is thrown away afterwards. The files of the disk `gifts` are in /mnt."""

    def __init__(self, base, gifts, has_card=True):
        self._folder = Path(tempfile.mkdtemp(prefix="appliance-"))
        self._gifts = gifts
        self._has_card = has_card
        self._qemu = None
        self._plugged = 0
        self._disk = self._folder / "disk.qcow2"
        self.card = None
        image.output("qemu-img", "create", "-q", "-f", "qcow2", "-b", base, "-F", "raw", self._disk)

    def __enter__(self):
        try:
            self.boot()
        except BaseException as error:
            self.__exit__(type(error), error, None)
            raise
        return self

    def __exit__(self, kind, error, trace):
        try:
            if isinstance(error, AssertionError) and self._qemu:
                print(self.attempt("journalctl --no-pager -u snmpjukebox -n 30")[1])
            elif isinstance(error, OSError):
                print((self._folder / "console").read_text(errors="replace")[-3000:])
        finally:
            self.cut_power()
            shutil.rmtree(self._folder)

    def _recorder(self, name):
        return ["-audiodev", f"wav,id={name},path={self._folder}/{name}.wav,out.frequency={RATE},out.buffer-length=200000"]

    def _command(self):
        debian = image.debian()
        card = [*self._recorder("hda"), "-device", "intel-hda", "-device", "hda-output,audiodev=hda"]
        usb = [*self._recorder("usb1"), *self._recorder("usb2"), "-device", "qemu-xhci"]
        return [
            "qemu-system-x86_64", "-accel", "tcg", "-m", "1024", "-smp", "1",
            "-nodefaults", "-nic", "none", "-display", "none", "-serial", f"file:{self._folder}/console",
            "-kernel", debian / "vmlinux", "-initrd", debian / "initrd", "-append", KERNEL_OPTIONS,
            "-drive", f"file={self._disk},if=virtio", "-drive", f"file={self._gifts},if=virtio,format=raw,readonly=on",
            "-device", "virtio-serial", "-device", "virtserialport,chardev=shell",
            "-chardev", f"socket,id=shell,path={self._folder}/shell", "-qmp", f"unix:{self._folder}/qmp",
            *(card if self._has_card else usb),
        ]

    def _listen(self, name):
        (self._folder / name).unlink(missing_ok=True)
        listener = socket.socket(socket.AF_UNIX)
        listener.bind(str(self._folder / name))
        listener.listen()
        listener.settimeout(PATIENCE)
        return listener

    @staticmethod
    def _accept(listener):
        connection, _ = listener.accept()
        connection.settimeout(2 * PATIENCE)
        return connection.makefile("r", encoding="utf-8", errors="replace"), connection

    def boot(self):
        (self._folder / "hda.wav").unlink(missing_ok=True)
        self.card = Recording(self._folder / "hda.wav", RATE)
        with self._listen("shell") as shell, self._listen("qmp") as monitor:
            self._qemu = subprocess.Popen(self._command(), stdin=subprocess.DEVNULL)
            self.lines, self._shell = self._accept(shell)
            self._replies, self._monitor = self._accept(monitor)
        self._ask_qemu("qmp_capabilities")
        while self._read_line() != "READY":
            pass
        self._shell.sendall(b"export SNMPJUKEBOX_TIMEOUT=60\n")
        self.run("systemctl is-system-running --wait >/dev/null; mount -o ro /dev/vdb /mnt")

    def _read_line(self):
        line = self.lines.readline()
        if not line:
            raise ConnectionError("The machine has stopped.")
        return line.rstrip("\n")

    def _ask_qemu(self, command, **arguments):
        self._monitor.sendall(json.dumps({"execute": command, "arguments": arguments}).encode())
        while "return" not in (reply := json.loads(self._replies.readline())):
            if "error" in reply:
                raise RuntimeError(reply["error"])

    def send(self, script):
        """Starts a bash script as root. Its output comes in `lines`."""
        self._shell.sendall(f"(\n{script}\n) </dev/null 2>&1 | cat; printf '\\n{END_MARK} %s\\n' ${{PIPESTATUS[0]}}\n".encode())

    def attempt(self, script):
        """A script's exit status and output."""
        self.send(script)
        lines = []
        while not (line := self._read_line()).startswith(END_MARK):
            lines.append(line)
        return int(line.split()[1]), "\n".join(lines).strip()

    def run(self, script):
        status, text = self.attempt(script)
        if status != 0:
            raise AssertionError(f"`{script}` ended with {status}: {text}")
        return text

    def plug_usb_card(self):
        self._plugged += 1
        self._ask_qemu("device_add", driver="usb-audio", id=f"card{self._plugged}", audiodev=f"usb{self._plugged}", buffer=192 * 256)
        self.card = Recording(self._folder / f"usb{self._plugged}.wav", RATE)

    def pull_usb_card(self):
        self._ask_qemu("device_del", id=f"card{self._plugged}")

    def shut_down(self):
        self.send("systemctl poweroff")
        self._qemu.wait(PATIENCE)
        self._qemu = None

    def cut_power(self):
        if self._qemu:
            self._qemu.kill()
            self._qemu.wait()
            self._qemu = None
