"""The machines that the checks start from, and the steps that several of them take."""

import contextlib
import hashlib
import json
import os
import shutil
from pathlib import Path

import image
import media
from claims import wait_for
from machine import Machine

SETTINGS = "/etc/snmpjukebox/snmpjukebox.toml"
STATE = "/var/lib/snmpjukebox"
MUSIC_HERTZ = 440
BELL_HERTZ = 2500
ADD_COMMUNITY = rf"""printf '[[community]]\nname = "checks"\naccess = "write"\n' >>{SETTINGS}"""
PACKAGE = image.REPOSITORY / os.environ["APPLIANCE_AMD64"]


def _recipe():
    sources = [PACKAGE, image.debian() / "recipe", Path(__file__), Path(media.__file__)]
    return " ".join(hashlib.sha256(path.read_bytes()).hexdigest() for path in sources)


def _write_packages(folder):
    """The package, and the same with a higher version to upgrade to, which is not compressed."""
    shutil.copy(PACKAGE, folder / "snmpjukebox.deb")
    tree = folder / "tree"
    image.output("dpkg-deb", "--raw-extract", PACKAGE, tree)
    image.output("sed", "-i", "s/^Version: .*/&+later/", tree / "DEBIAN/control")
    image.output("dpkg-deb", "-Znone", "--build", tree, folder / "later.deb")
    shutil.rmtree(tree)


def _gifts():
    def build(folder):
        files = folder / "files"
        media.write_tone(files / "tone.wav", MUSIC_HERTZ, 60, "pcm_s16le")
        media.write_tone(files / "messages/bell.wav", BELL_HERTZ, 3, "pcm_s16le")
        media.write_formats(files / "formats")
        _write_packages(files)
        shutil.copy(image.HERE / "released.service", files)
        shutil.copy(image.REPOSITORY / "tests/released/states/0.1.0/state.tar.gz", files)
        image.make_disk(files, folder / "gifts.img", "256M")
        shutil.rmtree(files)

    return image.cached("gifts", _recipe(), build) / "gifts.img"


def fresh_machine():
    return Machine(image.debian() / "root.img", _gifts())


def _prepared():
    script = f"apt-get update; apt-get install --yes {image.AVAILABLE}"
    debian = image.debian()
    return image.cached("prepared", script + (debian / "recipe").read_text(), lambda folder: image.derive(debian, folder, script))


def prepared_machine():
    """One that has the package's dependencies and net-snmp's tools."""
    return Machine(_prepared() / "root.img", _gifts())


@contextlib.contextmanager
def installed_machine(has_card=True):
    """One that got the package in a chroot, as an image does. It has the write community "checks", and repeats a tone."""
    # At the card's own rate, the emulated processor need not resample.
    set_rate = f"""sed -i '/^name = "default"/a sample_rate = 48000' {SETTINGS}"""
    script = f"dpkg --install /tmp/{PACKAGE.name}; {ADD_COMMUNITY}; {set_rate}"
    system = image.cached("installed", _recipe(), lambda folder: image.derive(_prepared(), folder, script, [PACKAGE]))
    with Machine(system / "root.img", _gifts(), has_card) as machine:
        play_tone(machine)
        yield machine


def install(machine, packages):
    return machine.run(f"DEBIAN_FRONTEND=noninteractive apt-get install --yes {packages}")


def wait_for_scan(machine, songs):
    wait_for(f"a scan that finds {songs} songs", lambda: f"Scan finished: {songs} song" in machine.run("journalctl -b -u snmpjukebox"))


def play_tone(machine):
    machine.run("cp /mnt/tone.wav /srv/music && snmpjukebox rescan")
    wait_for_scan(machine, songs=1)
    machine.run("snmpjukebox repeat one && snmpjukebox volume 100 && snmpjukebox add tone")


def hear_music(machine, claim):
    machine.card.skip()
    return machine.card.hear_tone(claim, MUSIC_HERTZ)


def get(machine, name):
    return machine.run(f"snmpget -v2c -c checks -t 20 -m SNMP-JUKEBOX-MIB -Oqv 127.0.0.1:1161 {name} 2>/dev/null")


def ask_page(machine, method, path, body=""):
    """The status of the answer. The machine has no HTTP client but bash."""
    request = (rf"{method} {path} HTTP/1.0\r\nHost: 127.0.0.1:8161\r\nContent-Type: application/json\r\n"
               rf"Content-Length: {len(body)}\r\n\r\n{body}")
    return int(machine.run(f"exec 3<>/dev/tcp/127.0.0.1/8161; printf '{request}' >&3; head -1 <&3").split()[1])


def log_in(machine):
    login = json.dumps({"name": "admin", "password": machine.run("cat /etc/snmpjukebox/web-password")})
    return ask_page(machine, "POST", "/api/session", login)


def main_process(machine):
    return machine.run("systemctl show --value --property MainPID snmpjukebox")
