"""One command installs it on a minimal Debian. It speaks at once, and plays again after a reboot."""

from appliance import ADD_COMMUNITY, SETTINGS, STATE, ask_page, fresh_machine, hear_music, install, log_in, play_tone
from claims import expect, expect_in, wait_for
from media import AMPLITUDE


def complete(machine, line):
    words = " ".join(f"'{word}'" for word in line.split(" "))
    return machine.run(f""". /usr/share/bash-completion/completions/snmpjukebox
        COMP_WORDS=({words}) COMP_CWORD={line.count(' ')}; _snmpjukebox; echo "${{COMPREPLY[*]}}" """)


def check_sound(machine):
    expect("nothing sounds unasked", machine.card.new_sound(), [])
    machine.run("snmpjukebox say hello")
    speech = []
    wait_for("speech", lambda: speech.extend(machine.card.new_sound()) or len(speech) >= 3)
    print(f"   ok: `say hello` is heard (RMS up to {max(speech):.0f})")

    play_tone(machine)
    hear_music(machine, "a song in /srv/music plays")
    machine.run("amixer -q set Master 100%")
    machine.card.skip()
    level = machine.card.hear_tone("the mixer is at full", 440, seconds=3)
    expect("the tone has its level, within 2%", abs(level / AMPLITUDE - 1) < 0.02, True)


def check_access(machine):
    listeners = machine.run("cat /proc/net/{tcp,udp,tcp6,udp6} | awk '$3 ~ /^0+:0000$/ { print $2 }' | sort").split()
    expect("it listens on loopback alone", listeners, [f"0100007F:{1161:04X}", f"0100007F:{8161:04X}"])
    expect("the settings are secret", machine.run(f"stat -c '%U:%G %a' {SETTINGS}"), "root:snmpjukebox 640")
    expect("another user cannot pause it", machine.attempt("runuser -u nobody -- snmpjukebox pause --timeout 10")[0], 1)
    expect("the page wants a login", ask_page(machine, "GET", "/api/zones"), 401)
    expect("the page takes the written password", log_in(machine) // 100, 2)


def check_extras(machine):
    install(machine, "--no-install-recommends snmp")
    machine.run(f"{ADD_COMMUNITY} && systemctl restart snmpjukebox")
    answer = machine.run("snmpget -v2c -c checks -t 20 127.0.0.1:1161 SNMP-JUKEBOX-MIB::jbCurrentTitle.0 2>&1 | grep -v '^Created dir'")
    expect("net-snmp finds the MIBs, with no complaint", answer, "SNMP-JUKEBOX-MIB::jbCurrentTitle.0 = STRING: tone")
    expect_in("the manual has the subcommands", r"schedule add\-slot", machine.run("zcat /usr/share/man/man1/snmpjukebox.1.gz"))
    expect("bash completes a command", complete(machine, "snmpjukebox playlist sa"), "save")
    expect("bash completes an option", complete(machine, "snmpjukebox say --wa"), "--wait")
    expect("bash is left to complete files", complete(machine, "snmpjukebox serve --config "), "")
    expect_in("report finds the state", "tone", machine.run("snmpjukebox report"))


def check_service(machine):
    machine.run("systemctl reload snmpjukebox")
    wait_for("the reload", lambda: "Reloaded the credentials" in machine.run("journalctl -b -u snmpjukebox"))
    expect("libpulse does not complain", "secure directory" in machine.run("journalctl -b -u snmpjukebox"), False)

    read_as_root = "snmpjukebox report && snmpjukebox backup /root/backup.zip && snmpjukebox doctor"
    machine.run(f"{read_as_root} && systemctl stop snmpjukebox && {read_as_root}")
    expect("engine-id refuses root", machine.attempt("snmpjukebox engine-id keep")[0], 1)
    expect("root's commands leave no file of root's", machine.run(f"find {STATE} ! -user snmpjukebox"), "")
    machine.run("runuser -u snmpjukebox -- snmpjukebox engine-id keep && systemctl start snmpjukebox")


with fresh_machine() as machine:
    expect("it has no network card", machine.run("ls /sys/class/net"), "lo")
    expect("it has no libasound2", machine.attempt("dpkg --status libasound2")[0], 1)
    expect_in("its card starts muted", "[0x80 0x80]", machine.run("grep 'Amp-Out vals' /proc/asound/card0/codec#0"))
    machine.run("apt-get update")
    install(machine, "/mnt/snmpjukebox.deb")
    expect("the service runs", machine.run("systemctl is-active snmpjukebox"), "active")
    check_sound(machine)
    check_access(machine)
    check_extras(machine)
    check_service(machine)

    machine.shut_down()
    machine.boot()
    hear_music(machine, "it plays on after a reboot")
