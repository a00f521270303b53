"""An upgrade keeps settings and state and plays on. Neither remove nor purge touches music."""

from appliance import SETTINGS, STATE, hear_music, install, installed_machine, log_in, main_process
from claims import expect

SONGS = f"/etc/snmpjukebox/music/tone.wav /srv/music/tone.wav {STATE}/music/tone.wav"
OWN_COPY = f"{STATE}/backups/jukebox-before-the-move.db"

with installed_machine() as machine:
    # qemu's card forgets its mixer's level when it is opened anew, and plays at full.
    machine.run(f"echo '# Mine.' >>{SETTINGS} && snmpjukebox volume 50 && amixer -q set Master 100%")
    settings = machine.run(f"cat {SETTINGS} /etc/snmpjukebox/web-password")
    level = hear_music(machine, "it plays")
    process = main_process(machine)

    install(machine, "/mnt/later.deb")
    expect("the upgrade restarts the service", main_process(machine) not in (process, "0"), True)
    expect("it is as loud as before", abs(hear_music(machine, "it plays on") / level - 1) < 0.05, True)
    expect("the settings are untouched", machine.run(f"cat {SETTINGS} /etc/snmpjukebox/web-password"), settings)

    machine.run("apt-get remove --yes snmpjukebox")
    expect("remove stops the service", main_process(machine), "0")
    install(machine, "/mnt/later.deb")
    hear_music(machine, "installed again, it plays on")

    machine.run("systemctl disable --now snmpjukebox")
    install(machine, "--reinstall /mnt/later.deb")
    expect("a disabled service stays disabled", machine.attempt("systemctl is-enabled snmpjukebox")[1], "disabled")
    expect("it is not started", main_process(machine), "0")

    machine.run(f"systemctl enable --now snmpjukebox && for song in {SONGS}; do install -D /mnt/tone.wav $song; done")
    expect("somebody is logged in", log_in(machine) // 100, 2)
    machine.run(f"install -D /dev/null {OWN_COPY}")
    machine.run("apt-get purge --yes snmpjukebox")
    left = machine.run("find /etc /srv /usr /var/lib -xdev ! -type d '(' -ipath '*snmpjukebox*' -o -path '/srv/music/*' ')'")
    expect("purge leaves the user's files and nothing else", set(left.split()), {*SONGS.split(), OWN_COPY})
    machine.run(f"for song in {SONGS}; do cmp /mnt/tone.wav $song || exit; done")
