"""nsapzone -o leaves the old zone or the new one, whole."""

import fcntl
import os
import random
import struct
import subprocess
import time
import unittest

from harness import HERE, ToolTest, is_sanitized, net, reverse_name

REVERSE = "nsapzone reverse --origin 49 --ns ns.test"


def table(first, count=1):
    return "".join(f"{net(n)} h{n}.test\n" for n in range(first, first + count))


class OutputTest(ToolTest):
    def update(self, first, options=""):
        self.expect(f"{REVERSE} -o out/z {options}", stdin=table(first))
        return self.serial()

    def serial(self, name="out/z"):
        return int(self.read(name).partition("SOA")[2].split()[2])

    def setUp(self):
        super().setUp()
        (self.home / "out").mkdir()
        self.assertEqual(self.update(1), 1)
        self.old = self.read("out/z")

    def assert_untouched(self):
        self.assertEqual(self.read("out/z"), self.old)
        self.expect("ls -A out", "z\n")


class OutputFile(OutputTest):
    def test_serials_follow_rfc_1982(self):
        steps = [
            (2, "--serial 100", 100),
            (3, "--serial 50", 101),
            (3, "--serial 500", 101),
            (4, f"--serial {101 + 2 ** 31}", 102),
            (5, f"--serial {2 ** 31}", 2**31),
            (6, f"--serial {2 ** 32 - 1}", 2**32 - 1),
            (7, f"--serial {2 ** 32 - 2}", 0),
        ]
        for first, options, serial in steps:
            self.assertEqual(self.update(first, options), serial)

    def test_the_order_of_the_rows_is_no_change(self):
        command = "nsapzone forward --domain test --ns ns.example -o f"
        self.expect(command, stdin=table(1) + table(2))
        self.expect(command, stdin=table(2) + table(1))
        self.assertEqual(self.serial("f"), 1)

    def test_files_of_format_1_are_recognised_and_updated(self):
        self.copy_in(HERE / "stored")
        for kind, options in (
            ("reverse", ""),
            ("forward", "--domain example.net --ns ns.example.org"),
        ):
            name = f"format-1-{kind}.zone"
            stored = self.read(name)
            self.expect(f"nsapzone {kind} {options} -o {name} example.zone")
            self.assertEqual(self.read(name), stored)
            self.expect(
                f"echo 'new NSAP 0x{net(9)}' | cat example.zone - | nsapzone {kind} {options} -o"
                f" {name}"
            )
            self.assertEqual(self.serial(name), 2026010101)

    def test_other_files_need_force(self):
        self.write("later", self.old.replace("format 1", "format 2"))
        self.refuse(f"{REVERSE} -o later", "a later nsapzone", status=3, stdin=table(1))
        self.refuse("nsapzone forward -o out/z", "reverse zone 9.4", status=3, stdin=table(1))
        self.refuse(f"{REVERSE} -o out --force", "not a regular file", status=3, stdin=table(1))
        self.expect(f"{REVERSE} -o rfc1637.rev --force", stdin=table(1))
        self.assertEqual(self.serial("rfc1637.rev"), 1994041801)
        self.expect(f"touch empty; {REVERSE} -o empty; cat empty", self.old, stdin=table(1))

    def test_links_and_modes(self):
        self.expect(
            (
                f"chmod 640 out/z; ln -s z out/link; ln -s out/link top; {REVERSE} -o top; "
                "stat -c '%a %F' out/z; readlink top out/link"
            ),
            "640 regular file\nout/link\nz\n",
            stdin=table(2),
        )
        self.assertEqual(self.serial(), 2)
        self.expect(
            f"ln -s out/new dangling; {REVERSE} -o dangling; cat out/new", self.old, stdin=table(1)
        )

    def test_bad_or_empty_input(self):
        self.refuse(f"{REVERSE} -o out/z", "<stdin>:2:", stdin=table(2) + "49.0 x.test\n")
        self.refuse(f"{REVERSE} -o out/z", "no addresses")
        self.refuse(f"{REVERSE} -o out/z - missing", "missing", status=3, stdin=table(2))
        self.assert_untouched()

    def test_a_failing_write(self):
        self.refuse(
            f"ulimit -f 8; {REVERSE} --changes -o out/z",
            "out/z: File too large",
            status=3,
            stdin=table(2, 5000),
        )
        self.assert_untouched()

    @unittest.skipIf(is_sanitized(), "sanitizers and emulators cannot be traced")
    def test_the_new_file_is_on_the_disk_before_it_replaces_the_old(self):
        trace = "strace -y -o calls -e trace=write,fsync,/^rename"
        self.expect(f"{trace} {REVERSE} -o out/z", stdin=table(2))
        calls = [line.split("(")[0] for line in self.read("calls").splitlines() if "-new." in line]
        self.assertEqual([call[:6] for call in calls], ["write", "fsync", "rename"])

    def test_a_journal_beside_a_link_or_its_target(self):
        journal = struct.pack(">16s4I32x", b";BIND LOG V9.2\n", 1, 512, 2, 600)
        self.expect("ln -s out/z link")
        for name in ("link.jnl", "out/z.jnl"):
            path = self.write(name, journal)
            self.refuse(f"{REVERSE} -o link", name, status=3, stdin=table(2))
            path.unlink()
            self.assert_untouched()

    def test_a_list_of_changes_that_cannot_be_written(self):
        self.refuse(f"{REVERSE} --changes -o out/z > /dev/full", "output", status=3, stdin=table(2))
        self.assert_untouched()

    def test_runs_at_once_lose_no_increase(self):
        for n in range(12):
            self.write(f"t{n}", table(10_000 * (n + 1), 2000))
        runs = [self.start(f"{REVERSE} -q --max-removals 100% -o out/z t{n}") for n in range(12)]
        self.assertEqual([run.wait() for run in runs], [0] * 12)
        self.assertEqual(self.serial(), 13)

    def test_a_kill_at_any_moment(self):
        self.write("big", table(2, 6000))
        new = self.expect(f"{REVERSE} --serial 2 big", None)
        rng = random.Random(7)
        caught_writing = 0
        for _ in range(20):
            self.write("out/z", self.old)
            for stray in self.home.glob("out/.z*"):
                stray.unlink()
            run = self.start(f"exec {REVERSE} -o out/z big")
            while run.poll() is None and not any(self.home.glob("out/.z*")):
                pass
            time.sleep(rng.choice([0, 0.01]) * rng.random())
            run.kill()
            run.wait()
            caught_writing += any(self.home.glob("out/.z*"))
            self.assertTrue(self.read("out/z") in (self.old, new))
        self.assertGreater(caught_writing, 0)

    def test_only_this_machines_leftovers_are_cleared(self):
        machine = os.uname().nodename
        for suffix in ("", f".{machine}+1", f".{machine}-2+1"):
            self.write(f"out/.z.nsapzone-new{suffix}", "left by a killed run")
        self.update(1)
        self.expect("ls -A out", f".z.nsapzone-new.{machine}-2+1\nz\n")

    def test_a_wait_for_the_lock_is_announced(self):
        self.write("t", table(2))
        directory = os.open(self.home / "out", os.O_RDONLY)
        try:
            fcntl.flock(directory, fcntl.LOCK_EX)
            self.expect(f"{REVERSE} -o out/z --dry-run t | wc -l", "2\n")
            run = self.start(f"{REVERSE} -o out/z t", stderr=subprocess.PIPE)
            self.assertIn(b"waiting", run.stderr.readline())
            self.assert_untouched()
        finally:
            os.close(directory)
        self.assertEqual((run.wait(), self.serial()), (0, 2))


class Attributes(OutputTest):
    LIST = "getfacl -n out/z; getfattr -d out/z"

    def setUp(self):
        super().setUp()
        if self.sh("setfattr -n user.note -v kept out/z && setfacl -m u:1:r out/z")[0] != 0:
            self.skipTest("the file system has no extended attributes")

    def test_they_are_kept_and_none_is_inherited(self):
        for number, change in enumerate(
            ("chmod 440 out/z", "setfacl -b out/z; setfacl -d -m u:2:rw out", "chown 1:2 out/z")
        ):
            self.sh(change)
            before = self.expect(self.LIST, None)
            self.assertEqual(self.update(number + 2), number + 2)
            self.expect(self.LIST, before)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_a_warning_says_what_is_lost(self):
        self.refuse(
            f"chown 1:2 out/z; setpriv --bounding-set -chown {REVERSE} --strict --changes -o out/z",
            "cannot keep its owner",
            stdin=table(2),
        )
        self.assert_untouched()
        self.expect(
            f"chown 1:2 out/z; setpriv --bounding-set -chown {REVERSE} -o out/z",
            "",
            "warning: cannot keep its owner",
            "warning: cannot keep its group",
            stdin=table(2),
        )
        self.assertEqual(self.serial(), 2)


class Changes(OutputTest):
    def changes(self, command, rows):
        """What --dry-run prints; --changes must print the same, and only when it writes."""
        before = self.sh("stat -c %i out/z; cat out/z")
        planned = self.expect(f"{command} -o out/z --dry-run", None, stdin=rows)
        self.assertEqual(self.sh("stat -c %i out/z; cat out/z"), before)
        self.expect(f"{command} -o out/z --changes", planned, stdin=rows)
        self.assertEqual(self.sh("stat -c %i out/z; cat out/z") != before, planned != "")
        self.expect(f"{command} -o out/z --changes", "", stdin=rows)
        return [" ".join(line.split()) for line in planned.splitlines()]

    def test_hosts_in_order_of_address(self):
        self.assertEqual(self.changes(REVERSE, table(1)), [])
        self.assertEqual(
            self.changes(REVERSE, table(2) + f"{net(1)} a.test\n" + table(0)),
            [f"+{net(0)} h0.test", f"-{net(1)} h1.test", f"+{net(1)} a.test", f"+{net(2)} h2.test"],
        )

    def test_other_differences_are_records(self):
        apex, owner = "9.4.NSAP.INT.", reverse_name(net(1), "NSAP.INT.")
        soa = f"{apex} 3600 IN SOA ns.test. %s.test. %d 7200 900 1209600 3600"
        self.assertEqual(
            self.changes(f"{REVERSE} --mailbox a@test. --delegate 49.02=b.test", table(1)),
            [
                "-" + soa % ("hostmaster", 1),
                "+" + soa % ("a", 2),
                f"+2.0.{apex} 3600 IN NS b.test.",
            ],
        )
        self.changes(REVERSE, table(1))
        self.assertEqual(
            self.changes(REVERSE, f"H1.test. 60 NSAP 0x{net(1)}\n"),
            [f"-{owner} 3600 IN PTR h1.test.", f"+{owner} 60 IN PTR H1.test."],
        )

    def test_a_forward_zone(self):
        self.write("timed", f"t.test. 60 NSAP 0x{net(7)}\n")
        for flags in ("", "--ns ns=192.0.2.1 --ns ns=2001:DB8::1"):
            forward = f"nsapzone forward --domain test {flags} timed -"
            self.expect("rm out/z")
            self.assertIn(f"+{net(7)} t.test", self.changes(forward, f"{net(1)} a b\n"))
            lines = self.changes(forward, f"{net(1)} a c\n")
            self.assertEqual([line[:2] + line[-13:] for line in lines],
                             ["-bCNAME a.test.", "+cCNAME a.test."])
            lines = self.changes(forward + " --generic", f"{net(1)} a c\n")
            self.assertEqual(
                lines[2:],
                [
                    f"-t.test. 60 IN NSAP 0x{net(7)}",
                    "+t.test. 60 IN TYPE22 \\# 10 49000100000000000700",
                ],
            )
        self.assertIn(
            "-ns.test. 3600 IN A 192.0.2.1",
            self.changes("nsapzone forward --domain test --ns ns=192.0.2.2", table(1)),
        )

    def test_edits_by_hand_are_undone(self):
        self.write("out/z", self.old + '@ TXT "mine"\n0 PTR\n$INCLUDE x\n')
        self.assertEqual(
            self.changes(REVERSE, table(1)),
            ['-9.4.NSAP.INT. 3600 IN TXT "mine"', "-0 PTR", "-$INCLUDE x"],
        )
        self.write("out/z", self.old + "$GENERATE 1-1 $ CNAME a.\n")
        self.assertEqual(self.changes(REVERSE, table(1)), ["-1.9.4.NSAP.INT. 3600 IN CNAME a."])
        self.write("out/z", self.old.partition("\n")[2])
        self.assertEqual(
            self.changes(REVERSE + " --force", table(1)), ["+" + self.old.partition("\n")[0]]
        )

    def test_limits_on_removals(self):
        for before, after, limit, status, message in (
            (20, 15, "5", 0, ""),
            (20, 14, "5", 1, "6 of 20"),
            (20, 18, "10%", 0, ""),
            (20, 17, "10%", 1, "3 of 20"),
            (2, 1, "0", 1, "1 of 2"),
            (20, 0, "20", 1, "100%"),
            (20, 0, "100%", 0, ""),
            (10, 7, "", 0, ""),
            (10, 6, "", 0, "--max-removals"),
            (9, 1, "", 0, ""),
            (1, 1, "101%", 2, "101%"),
        ):
            self.expect(f"rm out/z; {REVERSE} -o out/z", stdin=table(1, before))
            self.expect(
                f"{REVERSE} -q -o out/z" + (f" --max-removals {limit}" if limit else ""),
                "",
                *filter(None, [message]),
                status=status,
                stdin=table(1, after) + f"47{net(1)[2:]} outside.test\n",
            )
            self.assertEqual(self.read("out/z").count("PTR"), before if status else after)

    def test_a_refused_run_shows_changes_only_when_dry(self):
        command = f"{REVERSE} -o out/z --max-removals 0"
        self.refuse(f"{command} --changes", "refusing", stdin=table(2))
        lines = f"-{net(1)}\th1.test\n+{net(2)}\th2.test\n"
        self.expect(f"{command} --dry-run", lines, "refusing", status=1, stdin=table(2))
        self.assert_untouched()
        self.expect(f"{REVERSE} --dry-run", self.old, "--dry-run", stdin=table(1))

    def test_hosts_that_are_left_out_go(self):
        rows = table(1, 2) + f"{net(3, '0002')} h3.test\n"
        self.assertEqual(
            self.changes(f"{REVERSE} --within 49.0001 --exclude 'H1.*'", rows),
            [f"-{net(1)} h1.test", f"+{net(2)} h2.test"],
        )
