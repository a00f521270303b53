"""Nagios accepts the samples, its services follow a player, and a host that goes down sounds the alarm and is spoken of."""

import re
import time

from announcing import ANNOUNCE_COMMUNITY, ANNOUNCER, expect_nothing_obeyed, hostile_text, miss_an_announcement, outcome
from bench import PROGRAM, Bench, expect, own_names, wait_for
from player import READ_COMMUNITY, WRITE_COMMUNITY, Player

OK, WARNING, CRITICAL, UNKNOWN = range(4)
UP, DOWN = 0, 1
CHECK, PATIO, HEALTH, SILENCE, LIBRARY = (f"Jukebox{name}" for name in ("", " patio", " health", " silence", " library"))
ANNOUNCEMENTS, UNHEARD, FALLBACK = "Jukebox announcements", "Jukebox unheard", "Jukebox fallback"

with Bench() as bench:
    player = Player(bench, {"lobby": "null", "patio": "pipe:missing/patio"}, ANNOUNCER)
    folder = bench.folder
    program = {"/opt/snmpjukebox/snmpjukebox": PROGRAM}
    bench.adapt("nagios/jukebox-alarm", program)
    say = bench.adapt("nagios/jukebox-say", program)
    bench.adapt("nagios/commands.cfg", program | {"/usr/local/bin": folder})
    bench.adapt("nagios/services.cfg", {"warning 60": "warning 4", "critical 120": "critical 4", "!60!120": "!4!4"})
    bench.adapt("nagios/hosts.cfg", {
        "192.0.2.20:161": player.address, " 161\n": f" {player.port}\n",
        "192.0.2.21": "127.0.0.1", "192.0.2.22": "127.0.0.1", "192.0.2.1\n": "127.0.0.1\n"})
    bench.write("resource.cfg", "\n".join([
        "$USER1$=/usr/lib/nagios/plugins", f"$USER10$={READ_COMMUNITY}", f"$USER11$={WRITE_COMMUNITY}",
        f"$USER12$={ANNOUNCE_COMMUNITY}", ""]))
    # Where check_snmp keeps a counter from one check to the next.
    bench.environment["MP_STATE_PATH"] = str(folder / "plugin-state")
    # In place of the stock commands, which ping and send mail.
    bench.write("stand-ins.cfg", "".join(
        f"define command {{\ncommand_name {name}\ncommand_line /bin/true\n}}\n"
        for name in ("check-host-alive", "notify-host-by-email", "notify-service-by-email")))
    (folder / "results").mkdir()
    user, group = own_names()
    config = bench.write("nagios.cfg", "\n".join([
        *(f"cfg_file=/etc/nagios4/objects/{name}.cfg" for name in ("templates", "timeperiods", "contacts")),
        *(f"cfg_file={folder}/{name}.cfg" for name in ("stand-ins", "commands", "services", "hosts")),
        *(f"{name}={folder}/{name}" for name in (
            "status_file", "object_cache_file", "lock_file", "temp_file", "command_file", "query_socket")),
        f"resource_file={folder}/resource.cfg", f"log_file={folder}/events.log",
        f"temp_path={folder}", f"check_result_path={folder}/results", f"nagios_user={user}", f"nagios_group={group}",
        "check_for_updates=0", "use_syslog=0", "retain_state_information=0", "execute_host_checks=0", "enable_flap_detection=0",
        "illegal_macro_output_chars=`~$&|'\"<>", "check_external_commands=1", "interval_length=2", "status_update_interval=2",
        "passive_host_checks_are_soft=1", "check_workers=2", ""]))
    verdict = bench.run("nagios4", "-v", config).stdout
    expect("nagios4 -v has no warning or error", re.findall(r"Total \w+: +(\d+)", verdict), ["0", "0"])
    bench.start("nagios", "nagios4", config)

    def services():
        blocks = re.findall(r"servicestatus \{(.*?)\n\t\}", (folder / "status_file").read_text(), re.S)
        rows = [dict(re.findall(r"\t(\w+)=(.*)", block)) for block in blocks]
        return {row["service_description"]: row for row in rows if row["has_been_checked"] == "1"}

    def wait_for_states(claim, expected):
        wait_for(claim, lambda: {name: int(row["current_state"]) for name, row in services().items() if name in expected}, expected)

    def report_router(state, output="reported"):
        (folder / "command_file").write_text(f"[{int(time.time())}] PROCESS_HOST_CHECK_RESULT;core-router;{state};{output}\n")

    def hard_alerts(service):
        return re.findall(rf"SERVICE ALERT: [^;]*;{service};(\w+);HARD", bench.log("events"))

    def handled():
        return re.findall(r"HOST EVENT HANDLER: core-router;(\w+;\w+)", bench.log("events"))

    wait_for_states("an empty library is critical", {CHECK: CRITICAL, LIBRARY: CRITICAL, HEALTH: OK})
    player.add_song("Music", 60)
    player.add_song("Alarm", 2)
    player.play_for_ever()
    player.request(1, "patio")
    wait_for_states("only the zone that has failed is critical", {CHECK: OK, HEALTH: OK, SILENCE: OK, LIBRARY: OK, PATIO: CRITICAL})
    expect("Nagios has the performance data", "library=2;" in services()[CHECK]["performance_data"], True)

    # The stock template takes ten results to call a host down.
    for attempt in range(1, 11):
        report_router(DOWN, hostile_text(bench) + " \\")
        wait_for(f"result {attempt} is handled", lambda: len(handled()), attempt)
    expect("only the last is hard", handled(), ["DOWN;SOFT"] * 9 + ["DOWN;HARD"])
    wait_for("the alarm has sounded", lambda: "Alarm" in player.walk("jbHistoryTitle"))
    # Nagios drops these characters from a plugin's output.
    spoken = "core-router is DOWN. " + re.sub("[`$'\"]", "", hostile_text(bench)) + " \\"
    wait_for("the host and its problem are spoken", lambda: outcome(player, "core-router is DOWN"), [(spoken, "heard")], seconds=120)
    wait_for("so is a service", lambda: "heard" in dict(outcome(player, "Jukebox patio on shop-1 is CRITICAL. JUKEBOX")).values())
    report_router(UP)
    wait_for("the recovery is handled", lambda: handled()[-1], "UP;HARD")
    wait_for("the recovery is spoken", lambda: outcome(player, "core-router is UP"), [("core-router is UP. reported", "heard")])

    flags = "--agent", player.address, "-c", ANNOUNCE_COMMUNITY
    bench.run(say, hostile_text(bench), *flags)
    expect("jukebox-say passes any text on as it is", [text for text, _ in outcome(player, "--wait")], [hostile_text(bench)])
    bench.run(say, "long \udcff" + "é" * 2000, *flags)
    expect("jukebox-say cuts a long text, and drops what is not UTF-8", [text for text, _ in outcome(player, "long")], ["long " + "é" * 97])
    expect_nothing_obeyed(bench)
    bench.run(PROGRAM, "announcements", "cancel", "--all", *flags)

    wait_for_states("what was heard or cancelled raises no alert", {ANNOUNCEMENTS: OK, UNHEARD: OK})
    expect("nor has it before", hard_alerts(UNHEARD), [])
    miss_an_announcement(player)
    wait_for_states("an announcement that was not heard is critical", {ANNOUNCEMENTS: CRITICAL, CHECK: OK})
    wait_for("check_snmp sees the counter rise once", lambda: hard_alerts(UNHEARD), ["CRITICAL", "OK"])

    player.tune_to_dead_station()
    wait_for_states("a zone on its fallback is a warning", {CHECK: WARNING, FALLBACK: WARNING})
    expect("snmpjukebox check names the station", "the station Off the air has failed" in services()[CHECK]["plugin_output"], True)
    player.leave_station()
    wait_for_states("the warning ends with the fallback", {CHECK: OK, FALLBACK: OK})

    player.set("jbPlayState.0", "paused")
    wait_for_states("dead air is critical", {CHECK: CRITICAL, SILENCE: CRITICAL, HEALTH: OK})
    expect("the alarm sounded once", player.walk("jbHistoryTitle").count("Alarm"), 1)
    expect("the music kept its place in the queue", player.walk("jbQueueTitle"), ["Music"])
    player.close()
    wait_for_states("the silence of a closed zone is no alarm", {CHECK: OK, SILENCE: OK})
    player.reopen()
    player.set("jbPlayState.0", "paused")
    wait_for_states("it is one again when the zone opens", {CHECK: CRITICAL, SILENCE: CRITICAL})
    player.switch_output_off()
    wait_for_states("a degraded zone is a warning", {HEALTH: WARNING})
    player.stop()
    wait_for_states("no answer is unknown to check_snmp", {HEALTH: UNKNOWN, SILENCE: UNKNOWN, LIBRARY: UNKNOWN})
    # The service is critical already, for its silence.
    wait_for("snmpjukebox check has no figures", lambda: services()[CHECK]["performance_data"], "")
    wait_for_states("no answer is critical to snmpjukebox check", {CHECK: CRITICAL})
