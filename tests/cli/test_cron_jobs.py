"""The cron jobs of docs/reverse-zones.md, and that of release 1.2, against BIND."""

import re

import servers
from harness import BIN, HERE, ROOT, SOA, ToolTest, config, net, reverse_name

SSH_ERROR = "ssh: connect to host 10.0.0.2 port 22: Connection timed out\n"


def printed(language, page=ROOT / "docs" / "reverse-zones.md"):
    (block,) = re.findall(f"^```{language}\n(.*?)^```$", page.read_text("utf-8"), re.S | re.M)
    return block


class SignedZones(ToolTest):
    def setUp(self):
        super().setUp()
        zones = {zone: self.write(f"bind/{zone}", SOA) for zone in ("example.net", "9.4.nsap.int")}
        signed = servers.serve("bind", zones, updates="key", signed="inline")
        self.server = self.stack.enter_context(signed)
        self.write("job/update.key", servers.KEY_FILE)
        self.wait_for_zones("RRSIG.SOA", 1)

    def stand_in(self, name, script):
        self.write(f"bin/{name}", f"#!/bin/bash\n{script}\n").chmod(0o755)

    def wait_for_zones(self, pattern, count):
        for zone in ("example.net", "9.4.nsap.int"):
            dig = f"dig @127.0.0.1 -p {servers.port_of(self.server)} +noall +answer axfr {zone}"
            self.expect(
                f"for i in $(seq 1200); do [ $({dig} | grep -cE '{pattern}') = {count} ] && exit;"
                " sleep 0.05; done; exit 1"
            )

    def assert_published(self, *numbers):
        self.wait_for_zones("IN.(NSAP|PTR)", len(numbers))
        hosts = "".join(f"{net(n)}\tr{n}.example.net\n" for n in numbers)
        self.expect(f"cut -f2 | nsaplookup {self.server} --verify", hosts, stdin=hosts)


class UpdateJob(SignedZones):
    """The script runs exactly as printed. Only our tools are on its PATH at first."""

    def setUp(self):
        super().setUp()
        self.write("publish", printed("bash")).chmod(0o755)
        port = servers.port_of(self.server)
        self.job = (
            f"STATE=job BACKUPS='{self.home}/backups' SERVER=127.0.0.1 PORT={port} "
            f"PATH='{self.home}/bin:{BIN}' ./publish"
        )
        for number in (1, 2):
            self.back_up(number)

    def back_up(self, number, text=None):
        self.write(f"backups/10.0.0.{number}", text or config(f"r{number}", net(number)))

    def begin(self):
        self.expect("nsapzone refresh --domain example.net job/hosts.tsv backups", None)
        self.expect(self.job, "updated example.net\nupdated 9.4.nsap.int\n")
        self.assert_published(1, 2)

    def test_it_publishes_while_a_backup_fails(self):
        self.assertIn("make hosts.tsv first", self.expect(self.job, None, status=1))
        self.begin()
        self.write("backups/10.0.0.1.new", config("r1", net(1)))
        self.write("backups/10.0.0.1.raw", config("stray", net(9)))
        self.expect(self.job)

        self.back_up(2, SSH_ERROR)
        self.back_up(3)
        out = self.expect(self.job, None, "10.0.0.2", "keeping 'r2.example.net'", status=1)
        self.assertIn(f"+{net(3)}\tr3.example.net\n", out)
        self.assert_published(1, 2, 3)

        self.expect("mv backups unmounted")
        self.expect(self.job, "", "backups", status=3)
        self.expect("mv unmounted backups; rm backups/10.0.0.2")
        self.expect(f"MAX_REMOVALS=0 {self.job}", "", "refusing to remove 1 of 3", status=1)
        self.assert_published(1, 2, 3)
        self.assertIn(f"-{net(2)}\tr2.example.net\n", self.expect(self.job, None))
        self.assert_published(1, 3)

        self.back_up(4, config("r4", net(1)))
        self.assertIn("[duplicate-address]", self.expect(self.job, None, status=1))

    def test_a_failed_update_is_made_on_the_next_run(self):
        self.begin()
        self.back_up(3)
        self.write("job/update.key", re.sub('secret ".*"', 'secret "AAAA"', servers.KEY_FILE))
        out = self.expect(self.job, None, "<stdin>", "transfer", status=1)
        self.assertEqual(out.count("cannot publish"), 2)
        self.write("job/update.key", servers.KEY_FILE)
        self.expect(self.job, "updated example.net\nupdated 9.4.nsap.int\n")
        self.assert_published(1, 2, 3)

    def test_an_update_that_is_accepted_and_not_served_is_reported(self):
        self.begin()
        self.back_up(3)
        self.stand_in("nsupdate", "exit 0")
        self.stand_in("sleep", "exit 0")
        out = self.expect(self.job, None, status=1)
        self.assertEqual(out.count(f"does not serve these changes:\n+{net(3)}\tr3.example.net"), 2)


class ReloadJob(ToolTest):
    """The crontab runs as printed, with our tools put first on its PATH."""

    def test_it_publishes_while_a_backup_fails_and_repeats_a_failed_reload(self):
        path, line = printed("crontab").splitlines()
        command = line.split(maxsplit=5)[5].replace("\\%", "%")
        self.write("job", f"{path}\nPATH='{BIN}':$PATH\n{command}\n")
        self.expect("rm -rf configs; ln -s backups configs")
        for number in (1, 2):
            self.write(f"backups/10.0.0.{number}", config(f"r{number}", net(number)))
        self.expect("sh job", None, "rndc", status=1)

        control = servers.unused_port()
        zones = {"9.4.nsap.int": self.home / "nsap.zone"}
        server = self.stack.enter_context(servers.serve("bind", zones, control_port=control))
        self.write("backups/10.0.0.2", SSH_ERROR)
        self.write("backups/10.0.0.3", config("r3", net(3)))
        added = f"+{net(3)}\tr3.example.net\n"
        self.expect("sh job", added, "keeping 'r2.example.net'", "rndc", status=1)
        self.write("rndc.conf", servers.rndc_configuration(control))
        self.expect("sh job", "", "keeping 'r2.example.net'")
        dig = f"dig @127.0.0.1 -p {servers.port_of(server)} +short PTR"
        for number in (3, 2):
            self.expect(
                f"for i in $(seq 1200); do {dig} {reverse_name(net(number))} | grep . && exit;"
                " sleep 0.05; done",
                f"r{number}.example.net.\n",
            )


class JobOfRelease12(SignedZones):
    """It has its settings changed, and a stand-in for ssh."""

    def setUp(self):
        super().setUp()
        script = printed("bash", HERE / "released-1.2" / "cron-job.md")
        settings = {"server": "127.0.0.1", "port": servers.port_of(self.server), "dir": "job"}
        for name, value in settings.items():
            script, count = re.subn(f"^{name}=\\S+", f"{name}={value}", script, flags=re.M)
            self.assertEqual(count, 1)
        self.write("publish", script)
        self.write("job/routers", "r1\nr2\n")
        self.stand_in("ssh", 'cat "$(dirname "$0")/../${@: -2:1}.running"')
        self.environment["PATH"] = f"{self.home}/bin:{self.environment['PATH']}"
        for number in (1, 2):
            self.write(f"r{number}.running", config(f"r{number}", net(number)))

    def test_it_publishes_and_each_failure_changes_nothing(self):
        out = self.expect("bash publish", None)
        self.assertEqual(out.count(f"+{net(2)}\tr2.example.net\n"), 2)
        self.assert_published(1, 2)
        self.expect("bash publish")

        self.expect("rm r2.running")
        self.expect("bash publish", None, "refusing to remove 'r2.example.net'", status=1)
        self.write("r2.running", "hostname r2\ninterface Loopback0\n ip address 10.0.0.2/32\n")
        self.expect("bash publish", None, "removing 'r2.example.net'", "--strict", status=1)
        self.write("r2.running", config("r2", net(1)))
        self.assertIn("[duplicate-address]", self.expect("bash publish", None, status=1))

        self.write("job/routers", "r1\n")
        self.write("job/update.key", re.sub('secret ".*"', 'secret "AAAA"', servers.KEY_FILE))
        self.expect("bash publish", None, "transfer", status=1)
        self.assert_published(1, 2)

        self.write("job/update.key", servers.KEY_FILE)
        self.assertIn(f"-{net(2)}\tr2.example.net\n", self.expect("bash publish", None))
        self.assert_published(1)
