"""No host is removed while the sources are in doubt; --strict; and diff."""

import gzip
import json

from harness import SOA, ToolTest, config, net, page

NAMES = "--domain a.test --ns ns.example.org"
SSH_ERROR = "ssh: connect to host r2 port 22: Connection timed out\n"


class Removals(ToolTest):
    """Each case is tried on every command that can remove a host."""

    COMMANDS = (
        f"reverse --origin 49 {NAMES} -o rev",
        f"forward {NAMES} -o fwd",
        "update --domain a.test rev",
        "update --domain a.test fwd",
    )

    def setUp(self):
        super().setUp()
        for number in (1, 2, 3):
            self.write(f"cfg/r{number}.conf", config(f"r{number}", net(number)))
        self.publish("cfg")
        self.expect("rm cfg/r2.conf")

    def publish(self, sources):
        for command in self.COMMANDS[:2]:
            self.expect(f"nsapzone {command} {sources}")

    def is_refused(self, *messages, sources="cfg", flags="-q --skip-empty --max-removals 100%"):
        before = self.read("rev"), self.read("fwd")
        for command in self.COMMANDS:
            self.refuse(f"nsapzone {command} {flags} {sources}", *messages)
            self.expect(
                f"nsapzone {command} {flags} --dry-run {sources}", None, *messages, status=1
            )
        self.assertEqual((self.read("rev"), self.read("fwd")), before)

    def is_allowed(self, *messages, sources="cfg", commands=COMMANDS):
        for command in commands:
            out = self.expect(f"nsapzone {command} -q --dry-run {sources}", None, *messages)
            self.assertIn(f"-{net(2)}\tr2.a.test\n", out)

    def test_a_retired_router_goes(self):
        self.write("cfg/r3.cfg", "")
        self.write("cfg/notes/r9.conf.todo", "")
        self.write("cfg/r2.md", "This router was retired in May.\n")
        self.write("cfg/r2.png", b"\x89PNG\r\n\x1a\n\0\0\0")
        self.is_allowed()

    def test_a_failed_backup(self):
        for name in ("r2.conf", "R2.a.test.cfg", "r2/frr.conf"):
            for content in ("", SSH_ERROR):
                with self.subTest(f"{name}: {content}"):
                    path = self.write(f"cfg/{name}", content)
                    self.is_refused("refusing to remove 'r2.a.test'", f"cfg/{name}")
                    path.unlink()

    def test_an_empty_file_that_is_named_after_no_host(self):
        for name in ("192.0.2.2.conf", "old-name", "r2.b.example.org"):
            with self.subTest(name):
                path = self.write(f"cfg/{name}", "")
                self.is_allowed("warning: removing 'r2.a.test'", name)
                self.is_refused(name, flags="-q --strict")
                path.unlink()

    def test_a_link_to_a_folder(self):
        self.write("site/r9.conf", config("r9", net(9)))
        self.expect("ln -s ../site cfg/site; ln -s . cfg/here")
        self.is_refused("cfg/site", "name the link too")
        self.is_allowed(sources="cfg cfg/site")
        self.is_allowed(sources="site cfg")

    def test_a_zone_whose_include_cannot_be_read(self):
        self.write("cfg/a.zone", f"$ORIGIN a.test.\n{SOA}$INCLUDE routers.inc\n")
        self.refuse("nsapzone hosts -q cfg", "routers.inc", status=3)
        self.refuse("nsapzone hosts -q --no-include cfg", "--no-include")

    def test_a_reply_with_errors(self):
        devices = json.loads(page((1, 3), 2, False))["results"]
        for reply in (
            {"errors": [{"message": "timeout"}], "data": {"device_list": devices}},
            {"errors": ["timeout"], "data": None},
            {"errors": [{"message": "denied"}]},
        ):
            self.write("cfg/reply.json", json.dumps(reply))
            self.is_refused("reply.json", "has errors")
        self.write("cfg/reply.json", json.dumps({"errors": [], "data": {"device_list": devices}}))
        self.is_allowed()

    def test_a_failed_backup_that_is_named_as_an_operand(self):
        self.write("cfg/r2.conf", "")
        self.is_refused("'r2.a.test'", "cfg/r2.conf", sources="cfg/*")
        self.is_refused("'r2.a.test'", "cfg/r2.conf", sources="cfg/*", flags="")

    def test_every_backup_failed(self):
        for number in (1, 2, 3):
            self.write(f"cfg/r{number}.conf", SSH_ERROR)
        self.is_refused("r1.a.test", "r2.a.test", "r3.a.test")
        self.is_refused("cfg/r1.conf", "cfg/r3.conf", flags="-q")

    def test_an_address_on_an_unread_line(self):
        text = f"devices:\n  - name: r4\n    isis_net: {net(4)}\nplans:\n  - r2 has {net(2)} too\n"
        self.write("cfg/more.yml", text)
        self.is_refused("refusing to remove 'r2.a.test'", "cfg/more.yml:5")

    def test_a_file_that_may_hide_hosts(self):
        self.write("cfg/others.gz", gzip.compress(config("r2", net(2)).encode()))
        self.is_refused("refusing to remove 'r2.a.test'", "cfg/others.gz")
        self.write("cfg/r2.conf", config("r2", net(2)))
        self.write("cfg/r4.conf", config("r4", net(4)))
        addition = f"+{net(4)}\tr4.a.test\n"
        self.expect("nsapzone update --domain a.test -q --dry-run rev cfg", addition, "others.gz")

    def test_one_page_of_a_reply(self):
        self.write("first.json", page(range(1, 51), 60, has_next=True))
        self.write("second.json", page(range(51, 61), 60, has_next=False))
        self.publish("first.json second.json")
        self.is_refused("'r51.a.test'", "5 more hosts", "first.json", sources="first.json")

    def test_a_configuration_without_a_net(self):
        self.write("cfg/r2.conf", "hostname r2\ninterface Loopback0\n ip address 10.0.0.2/32\n")
        self.is_allowed("cfg/r2.conf: warning: removing 'r2.a.test'")
        self.is_refused("cfg/r2.conf", "--strict", flags="-q --strict")

    def test_a_host_with_a_new_name_or_address(self):
        self.write("cfg/r2.conf", SSH_ERROR)
        for name, address in (("r7", net(2)), ("r2", net(7)), ("r2", "47" + net(2)[2:])):
            self.write("cfg/new.conf", config(name, address))
            self.is_allowed()

    def test_a_host_that_is_left_out_on_request(self):
        self.write("cfg/r2.conf", SSH_ERROR)
        for flags in ("--exclude 'r2.*'", f"--outside {net(2)}", f"--within {net(1)}"):
            self.is_allowed(sources=f"{flags} cfg", commands=self.COMMANDS[:2])


class BackupsNamedAfterDomains(ToolTest):
    def test_each_suffix_that_is_a_top_level_domain(self):
        for suffix in ("org", "pl", "rs", "sh", "so", "py", "md"):
            with self.subTest(suffix):
                domain = f"example.{suffix}"
                update = f"nsapzone update -q --dry-run --domain {domain} rev {suffix}"
                self.write(f"{suffix}/r1.{domain}", config("r1", net(1)))
                backup = self.write(f"{suffix}/r2.{domain}", config("r2", net(2)))
                self.expect(
                    f"nsapzone reverse --origin 49 --domain {domain} --ns a.b. {suffix} >rev"
                )
                for content in ("", SSH_ERROR, "hostname r2\n", "\x7fELF\0\0\0"):
                    backup.write_text(content)
                    self.expect(update, None, f"refusing to remove 'r2.{domain}'", status=1)
                backup.write_text(config("r2", net(2).replace("0002", "002")))
                self.refuse(f"nsapzone hosts -q {suffix}", f"r2.{domain}:3:")
                backup.write_text(f"router isis\n net {net(2)}\n")
                self.assertEqual(
                    f"r2.{domain}" in self.sh(f"nsapzone hosts {suffix}")[1], suffix != "md"
                )

    def test_documents_and_scripts_stay_what_they_are(self):
        self.write("cfg/r1.conf", config("r1", net(1)))
        damaged = config("r7", net(7)[:-1])
        nameless = f"router isis\n net {net(1)}\n"
        for name in ("notes.org", "README.en.md", "frr.init.sh", "frr.conf.j2"):
            for content in (damaged, nameless):
                self.write(f"cfg/{name}", content)
                self.expect("nsapzone hosts -q --strict cfg", f"{net(1)}\tr1\n")
        self.write("cfg/r7.setup.sh", "#!/bin/sh\n" + damaged)
        self.expect("nsapzone hosts -q --strict cfg", f"{net(1)}\tr1\n")


class NoHosts(ToolTest):
    def test_a_folder_with_no_hosts_gets_only_the_advice_that_applies(self):
        self.write("none/10.0.0.1", "")
        status, _, err = self.sh(f"nsapzone reverse -q {NAMES} none")
        self.assertEqual((status, err.count("\n")), (1, 1), err)
        self.assertIn("--max-removals 100%", err)


class Strict(ToolTest):
    def test_no_warning_lets_anything_be_written(self):
        self.write("good", "".join(f"{net(n)} h{n}\n" for n in range(1, 11)))
        self.expect(f"nsapzone reverse --strict --origin 49 {NAMES} -o rev good")
        self.write("few", f"{net(1)} h1\n")
        self.write("selector", f"{net(20)[:-2]}01 h20\n")
        self.write("crowd", "".join(f"{net(30)} c{n}\n" for n in range(101)))
        before = self.read("rev")
        reverse = f"reverse --origin 49 {NAMES}"
        for arguments, message in (
            (f"{reverse} --changes -o rev few", "9 of 10"),
            (f"{reverse} -o rev good selector", "selector"),
            (f"{reverse} -o rev good crowd", "max-records-per-type"),
            (f"{reverse} -o rev --mailbox me@a_b.test good", "check-names"),
            (f"{reverse} -o rev --records-only good", "no effect"),
            (f"{reverse} --changes good", "--changes"),
            (f"{reverse} --changes -o - good", "no effect"),
            ("forward --domain a.test good selector", "selector"),
            ("update --domain a.test rev good selector", "selector"),
            ("hosts good /dev/null", "empty"),
            ("tree good /dev/null", "empty"),
        ):
            self.refuse(f"nsapzone {arguments} --strict", message, "--strict")
            self.assertEqual(self.read("rev"), before)


class Diff(ToolTest):
    def test_any_two_formats(self):
        self.write("cfg/r1.conf", config("r1", net(1)))
        self.write("cfg/r2.conf", config("r2", net(2)))
        self.write("table.csv", f"hostname,net\nR2,{net(2)}\nr1,{net(1)}\nr1,{net(1)}\n")
        self.expect("nsapzone diff cfg table.csv && nsapzone diff table.csv cfg")
        self.expect(f"nsapzone reverse {NAMES} cfg | nsapzone diff --domain a.test - table.csv")

    def test_differences_are_in_order_of_address(self):
        self.write("old", f"{net(3)} c\n{net(2)} z\n{net(4)} d\n{net(2)} z\n")
        self.write("new", f"{net(3)} c\n{net(2)} b\n{net(1)} a\n{net(3)} e\n")
        changes = f"+{net(1)}\ta\n-{net(2)}\tz\n+{net(2)}\tb\n+{net(3)}\te\n-{net(4)}\td\n"
        self.expect("nsapzone diff old new", changes, status=1)
        self.expect("nsapzone diff --exclude '[abdez]' old new")

    def test_nothing_is_compared_after_an_error(self):
        self.write("good", f"{net(1)} a\n")
        self.write("bad", f"{net(2)} b\n{net(3)[:-1]} c\n")
        self.refuse("nsapzone diff good bad", "bad:2")
        self.refuse("nsapzone diff bad good", "bad:2")
        self.refuse("nsapzone diff good missing", "missing", status=3)
        for operands in ("", "good", "good good good", "- -"):
            self.refuse(f"nsapzone diff {operands}", "two", status=2)
