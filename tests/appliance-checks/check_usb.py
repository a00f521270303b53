"""A machine that boots with no card takes up a USB card, also when it is pulled and plugged again."""

from appliance import get, hear_music, installed_machine, main_process
from claims import expect, wait_for

with installed_machine(has_card=False) as machine:
    expect("the service has started before ALSA's module", machine.attempt("grep alsa /proc/devices")[0], 1)
    process = main_process(machine)

    machine.plug_usb_card()
    hear_music(machine, "a late card plays")

    machine.pull_usb_card()
    wait_for("health to show the loss", lambda: get(machine, "jbHealth.0") != "ok")
    print(f"   ok: health says: {get(machine, 'jbHealthText.0')}")

    machine.plug_usb_card()
    hear_music(machine, "it plays on when the card is back")
    wait_for("health to be ok", lambda: get(machine, "jbHealth.0") == "ok")
    expect("the service has not restarted", main_process(machine), process)
