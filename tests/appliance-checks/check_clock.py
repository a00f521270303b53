"""The music plays through steps of the clock, and a timer sounds once however often its time passes."""

from appliance import BELL_HERTZ, SETTINGS, get, hear_music, installed_machine, main_process
from claims import expect, expect_in, wait_for

NEXT_YEAR = "$(($(date -r /etc/hostname +%Y) + 1))"

with installed_machine() as machine:
    machine.run(f"""sed -i 's|^# folder = .*|folder = "/srv/messages"|' {SETTINGS} && cp -r /mnt/messages /srv""")
    machine.run("systemctl restart snmpjukebox")
    machine.run("snmpjukebox levels --duck 0 && snmpjukebox schedule add-timer Noon --at 12:00 --message bell")
    process = main_process(machine)

    machine.run(f'date --set "{NEXT_YEAR}-12-31 11:59:45"')
    hear_music(machine, "it plays after a step forward")
    machine.card.hear_tone("the timer sounds by the new time", BELL_HERTZ)
    machine.card.hear_tone("the music comes back", 440)

    machine.run(f'date --set "{NEXT_YEAR}-12-31 11:59:55"')
    wait_for("noon to pass again", lambda: machine.run("date +%T") > "12:00:15")
    expect("the timer does not sound twice", machine.card.new_tone(BELL_HERTZ), [])

    machine.run("date --set 2001-01-01")
    hear_music(machine, "it plays after a step back by decades")
    wait_for("health to show it", lambda: get(machine, "jbHealth.0") == "degraded")
    expect_in("health names the clock", "clock", get(machine, "jbHealthText.0"))
    expect("the service has not restarted", main_process(machine), process)
