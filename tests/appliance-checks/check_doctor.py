"""`doctor` beside the service: on a sound machine, with the mixer muted, with libasound2 missing, and when it does not start."""

import re

from appliance import SETTINGS, get, hear_music, installed_machine
from claims import expect, expect_in, wait_for


def doctor(machine, options=""):
    """Its exit status, and the lines that ask for a mend."""
    status, text = machine.attempt(f"snmpjukebox doctor {options}")
    return status, "\n".join(line for line in text.splitlines() if line.startswith("MEND"))


def check_sound_machine(machine):
    hear_music(machine, "it plays")
    expect("doctor finds nothing to mend", doctor(machine), (0, ""))

    machine.run("snmpjukebox pause")
    machine.card.hear_silence()
    expect("doctor --sound finds nothing to mend", doctor(machine, "--sound"), (0, ""))
    wait_for("the chime", machine.card.new_sound)
    print("   ok: its chime is heard")
    machine.run("snmpjukebox resume")


def check_muted_mixer(machine):
    machine.run("amixer -q set Master mute")
    wait_for("health to show the mixer", lambda: "amixer" in get(machine, "jbHealthText.0"))
    machine.card.skip()
    status, mends = doctor(machine)
    expect("with the mixer muted, doctor fails and nothing is heard", (status, machine.card.new_sound()), (1, []))

    mend = re.search(r"amixer [^`]*unmute", mends)
    expect("doctor gives an amixer line", bool(mend), True)
    machine.run(mend[0])
    hear_music(machine, f"`{mend[0]}` brings the music back")


def check_missing_library(machine):
    machine.run("dpkg --remove --force-depends libasound2 && systemctl restart snmpjukebox")
    wait_for("health to name the package", lambda: "libasound2" in get(machine, "jbHealthText.0"))
    status, mends = doctor(machine)
    expect("without libasound2, doctor fails", status, 1)
    expect_in("doctor names the package", "libasound2", mends)

    machine.run("apt-get install --fix-broken --yes")
    hear_music(machine, "it plays once the package is back, with no restart")


def check_failed_service(machine):
    # The folder is there for doctor, but the service has a /tmp of its own.
    machine.run(f"""mkdir /tmp/music && sed -i 's|^music = .*|music = ["/tmp/music"]|' {SETTINGS}""")
    machine.attempt("systemctl restart snmpjukebox")
    wait_for("doctor to send us to the log", lambda: "journalctl" in doctor(machine)[1])
    print("   ok: doctor sees a service that does not start")


with installed_machine() as machine:
    check_sound_machine(machine)
    check_muted_mixer(machine)
    check_missing_library(machine)
    check_failed_service(machine)
