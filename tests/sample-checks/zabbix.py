"""A Zabbix server with its own PostgreSQL and API, all on loopback."""

import gzip
import json
import os
import shutil
import urllib.request
from pathlib import Path

from bench import free_port, wait_for

SCHEMA = Path("/usr/share/zabbix-server-pgsql")


class Zabbix:
    def __init__(self, bench):
        """Starts the database and the API. Nothing is polled before start_server."""
        self._bench = bench
        self._database_port, self._server_port = free_port(), free_port()
        self._api = f"127.0.0.1:{free_port()}"
        self._http = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        self._token = None
        self._start_database()
        self._start_api()
        # A new database has a host for the machine's own Zabbix agent, which is not ours to poll.
        self.call("host.delete", [host["hostid"] for host in self.call("host.get", {})])

    def call(self, method, parameters):
        body = {"jsonrpc": "2.0", "id": 1, "method": method, "params": parameters, "auth": self._token}
        request = urllib.request.Request(
            f"http://{self._api}/api_jsonrpc.php", json.dumps(body).encode(), {"Content-Type": "application/json"})
        with self._http.open(request, timeout=60) as reply:
            answer = json.load(reply)
        if "error" in answer:
            raise AssertionError(f"{method}: {answer['error']}")
        return answer["result"]

    def start_server(self):
        folder = self._bench.folder
        config = self._bench.write("zabbix_server.conf", "\n".join([
            "LogType=console", f"PidFile={folder}/zabbix.pid", f"SocketDir={folder}", f"TmpDir={folder}", "AllowRoot=1",
            f"AlertScriptsPath={folder}", "ListenIP=127.0.0.1", f"ListenPort={self._server_port}",
            "DBHost=127.0.0.1", f"DBPort={self._database_port}", "DBName=postgres", "DBUser=zabbix",
            "CacheUpdateFrequency=1", "Timeout=3", "UnavailableDelay=5", "UnreachableDelay=2",
            "StartPollers=2", "StartTrappers=1", "StartDBSyncers=1", "StartPreprocessors=1", "StartLLDProcessors=1",
            "StartDiscoverers=0", "StartPingers=0", "StartHTTPPollers=0", "StartProxyPollers=0", ""]))
        self._bench.start("zabbix", "zabbix_server", "--foreground", "--config", config)

    def _start_database(self):
        bench = self._bench
        tools = max(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: float(path.parent.name))
        data = bench.folder / "database"
        data.mkdir()
        # PostgreSQL refuses to run as root.
        owner = {"user": "postgres"} if os.getuid() == 0 else {}
        if owner:
            bench.folder.chmod(0o711)
            shutil.chown(data, **owner)
        bench.run(tools / "initdb", "--no-sync", "--auth=trust", "--username=zabbix", "--encoding=UTF8", "--locale=C", data, **owner)
        bench.start(
            "postgres", tools / "postgres", "-D", data, "-F", "-h", "127.0.0.1", "-p", self._database_port, "-k", "", **owner)
        address = ["-h", "127.0.0.1", "-p", self._database_port, "-U", "zabbix", "-d", "postgres"]
        wait_for("PostgreSQL is up", lambda: bench.run(tools / "pg_isready", *address, check=False).returncode, 0)
        for part in "schema", "images", "data":
            script = gzip.decompress((SCHEMA / f"{part}.sql.gz").read_bytes()).decode()
            bench.run(tools / "psql", "-qX", "-v", "ON_ERROR_STOP=1", *address, input=script)

    def _start_api(self):
        bench = self._bench
        config = bench.write("zabbix.conf.php", f"""<?php
            $DB = ['TYPE' => 'POSTGRESQL', 'SERVER' => '127.0.0.1', 'PORT' => '{self._database_port}',
                'DATABASE' => 'postgres', 'USER' => 'zabbix', 'PASSWORD' => '', 'DOUBLE_IEEE754' => true];
            $ZBX_SERVER = '127.0.0.1';
            $ZBX_SERVER_PORT = '{self._server_port}';
            """)
        # Debian's front end has its settings' path built in, so a copy is given ours.
        site = shutil.copytree(
            "/usr/share/zabbix", bench.folder / "site", ignore=shutil.ignore_patterns("locale", "assets", "*.js"),
            ignore_dangling_symlinks=True)
        source = site / "include/classes/core/CConfigFile.php"
        source.write_text(source.read_text().replace("/etc/zabbix/zabbix.conf.php", str(config)))
        bench.start("php", "php", "-S", self._api, "-t", site)
        wait_for("the API answers", lambda: bool(self.call("apiinfo.version", {})))
        self._token = self.call("user.login", {"username": "Admin", "password": "zabbix"})
