"""Lookups by system ID, --verify with names, static name maps, and dig's habits."""

from harness import ToolTest, many, net, reverse_name
from scripted import CNAME, NSAP_PTR, NXDOMAIN, PTR, REFUSED, SERVFAIL
from scripted import ScriptedServer, nsap, record

SHOW = "Level  System ID      Dynamic Hostname\n"


class FromFiles(ToolTest):
    def setUp(self):
        super().setUp()
        del self.environment["NSAP_SERVER"]
        self.environment["NSAP_HOSTS"] = "known"
        self.write(
            "known",
            f"{net(1)} r1.a.test gw.a.test\n{net(2, '0002')} r2.a.test\n"
            "49.0001.dead.beef.cafe.00 r3.a.test\n",
        )

    def test_an_id_is_found_as_it_stands(self):
        for text in ("", ".03", ".00-01", "'.00-00*'", "-00-00"):
            self.expect(f"nsaplookup 0000.0000.0002{text}", f"{net(2, '0002')}\tr2.a.test\n")
        self.expect(
            "nsaplookup --short DEAD.beef.cafe 000000000001 0x000000000001",
            "r3.a.test\nr1.a.test\nr1.a.test\n",
        )
        self.refuse("nsaplookup 0000.0000.0009", "not in the hosts files")

    def test_a_row_of_the_database_asks_for_its_lsp(self):
        row = "0000.0000.0001.00-00  0x00000021  0x1a2b  1102  0/0/0\n"
        self.expect("nsaplookup --short", "r1.a.test\n", stdin=row)

    def test_an_area_chooses_among_hosts_with_one_id(self):
        self.write("twice", f"{net(1, '0002')} b\n{net(1)} a\n")
        command = "nsaplookup --hosts twice --short 0000.0000.0001"
        self.expect(command, "b\na\n", "belongs to both b (twice:1) and a (twice:2)")
        self.expect(f"{command} --area 49.0009 --area 49.0001 --area 49.0002", "a\n")
        self.expect(f"{command} --area 49.0009", "b\na\n", "belongs to both")
        self.expect(f"{command} --within 49.0001", "a\n", "belongs to both")

    def test_aircraft_may_share_a_system_id(self):
        plane = "4700274158595a00abcd{}000000000000000000 plane{}\n"
        self.write("atn", plane.format("ef", 1) + plane.format("f0", 2))
        self.expect("nsaplookup --hosts atn --short 0000.0000.0000", "plane1\nplane2\n")

    def test_a_table_of_system_ids_answers_both_ways(self):
        self.write("ids", "0100.7700.0001 alder\n0100.7700.0002 birch\n")
        command = "nsaplookup --hosts ids"
        for flags, messages in [("", []), ("--verify", ["does not have"])]:
            self.expect(
                f"{command} {flags} 0100.7700.0002 alder",
                "0100.7700.0002\tbirch\n0100.7700.0001\talder\n",
                *messages,
            )
        self.refuse(f"{command} --rr alder", "--area")
        command += " --verify --forward --short --area 49.0001 --area 49.0002"
        self.expect(f"{command} '0100.7700.0001 alder'", "0100.7700.0001\n")
        self.refuse(f"{command} '0100.7700.0002 alder'", "its system ID is 0100.7700.0001")
        self.refuse(f"{command} '49.0001.0100.7700.0001.00 alder'", "only the system ID")

    def test_an_lsp_id_may_begin_with_a_name(self):
        for text in ("r1.00-00", "'R1.0a-1F*'", "gw.a.test.01-00"):
            self.expect(f"nsaplookup --short {text}", f"{net(1)}\n")
        self.refuse("nsaplookup r1.00-00.", "not in the hosts files")
        self.write("odd", f"{net(1)} rack\n{net(2)} rack.01-02\n")
        self.expect("nsaplookup --hosts odd --short rack.01-02", f"{net(2)}\n")

    def test_a_short_address_is_found_if_the_files_have_it(self):
        self.write("iu", "nsap,name\n350001c0000207,rnc1\n49ab,stub\n")
        self.expect("nsaplookup --hosts iu --short --verify 350001c0000207 49ab", "rnc1\nstub\n")
        self.refuse("nsaplookup --hosts iu 35.0001.c000.0208", "too short")

    def test_a_loopback_is_sought_only_in_the_areas(self):
        self.refuse("nsaplookup --area 49.0001 0.0.0.2", "not in the hosts files")
        self.expect("nsaplookup --short --area 49.0001 --area 49.0002 0.0.0.2", "r2.a.test\n")

    def test_no_area_is_guessed_for_a_bare_id(self):
        self.write("show", f"{SHOW}2      0000.0000.00a7 r7\n2      0000.0000.0001 r1\n")
        command = "nsaplookup --hosts show 0000.0000.00a7"
        self.expect(f"{command} --verify --upper", "0000.0000.00A7\tr7\n")
        self.expect(f"{command} --area 49.0001 --area 49.0002", "0000.0000.00a7\tr7\n")
        self.refuse(f"{command} --rr", "--area")
        self.expect(
            "nsaplookup --hosts show --hosts known 0000.0000.0001", f"{net(1)}\tr1.a.test\n"
        )

    def test_a_name_map_gives_only_what_nothing_else_does(self):
        self.write(
            "c.cfg",
            f"hostname c\nclns host old {net(1)}\nclns host r2 {net(8)}\nclns host m {net(9)}\n"
            f"router isis\n net {net(7)}\n",
        )
        command = "nsaplookup --hosts c.cfg --hosts known"
        self.expect(
            f"{command} --short {net(1)} 0000.0000.0001 r2 m 0000.0000.0009",
            f"r1.a.test\nr1.a.test\n{net(2, '0002')}\n{net(9)}\nm\n",
        )
        self.expect(f"{command} --replace 0000.0000.0001", "r1.a.test\n")
        self.refuse(f"{command} --verify '{net(1)} old'", "r1.a.test, not old")

    def test_the_answer_must_agree_with_the_line(self):
        for way, answer in (("", "r1.a.test\n"), ("--forward", f"{net(1)}\n")):
            for name in ("r1", "R1.a.test", "r1.a.test.", "gw", "gw.a.test"):
                self.expect(f"nsaplookup --verify --short {way} '{net(1)} {name}'", answer)
            self.refuse(f"nsaplookup --verify {way} '{net(1)} r2'", "mismatch")
        for line in (f"{net(1)} r1.b.test", f"r2,{net(1)}", "0000.0000.0001.00-00 r2"):
            self.refuse(f"nsaplookup --verify '{line}'", "its name is r1.a.test")

    def test_the_name_is_the_one_that_nsapzone_would_take(self):
        self.expect(
            "nsaplookup --verify --short",
            "r1.a.test\nr2.a.test\n",
            stdin=f"lon,r1,{net(1)}\nlon,r2,{net(2, '0002')}\n",
        )
        self.expect(
            "nsaplookup --verify --short",
            "r1.a.test\nr2.a.test\n",
            "--name-column",
            stdin=f"r1,lon,{net(1)}\nr2,par,{net(2, '0002')}\n",
        )
        for words in (" net", "a.cfg: net", "a.cfg:net", "set family iso address", "clns host r1"):
            self.expect(f"nsaplookup --verify --short '{words} {net(1)}'", "r1.a.test\n")
        self.refuse(f"nsaplookup --verify 'clns host r2 {net(1)}'", "not r2")

    def test_what_cannot_be_a_name_is_not_passed_in_silence(self):
        for line in (f"{net(1)} z\u00fcrich-1", f"core 2,{net(1)}", f"{net(1)}\tr1/re0"):
            self.expect("nsaplookup --verify --short", "r1.a.test\n", "not a host name", stdin=line)

    def test_a_column_of_sites_is_no_claim(self):
        self.write("t", f"net,site\n{net(1)},London\n{net(1)},London\n")
        status, out, err = self.sh("nsaplookup --verify --short -f t")
        self.assertEqual((status, out, err.count("--name-column")), (0, "r1.a.test\n" * 2, 1))
        self.write("t", f"site,net,hostname\nr1,{net(1)},r2\n")
        self.refuse("nsaplookup --verify -f t", "t:2:", "not r2")

    def test_many_addresses_under_one_name_and_the_reverse(self):
        count = many(20_000)
        for rows in (
            [(net(n), "Router") for n in range(count)],
            [(net(1), f"r{n}") for n in range(count)],
        ):
            table = "".join(f"{address}\t{name}\n" for address, name in rows)
            self.write("many", table)
            self.write("ids", "".join(f"{address[8:-3]}\t{name}\n" for address, name in rows))
            for way in ("", "--forward"):
                for asked in ("-f many", "--area 49.0001 -f ids"):
                    command = f"ulimit -t 20; nsaplookup --hosts many --verify {way} {asked}"
                    self.expect(command, table)

    def test_many_system_ids_under_one_name_and_the_reverse(self):
        count = many(20_000)
        ids = "".join(f"{net(n)[8:-3]}\tRouter\n" for n in range(count))
        self.write("ids", ids)
        areas = "--area 49.0001 --area 49.0002"
        self.expect(f"ulimit -t 20; nsaplookup --hosts ids {areas} --verify --forward -f ids", ids)
        self.write("ids", "".join(f"0000.0000.0001 r1.s{n}\n" for n in range(count)))
        text = "".join(f"{net(1, f'{n:04x}')}\n" for n in range(count))
        self.expect("ulimit -t 20; nsaplookup --hosts ids --replace", "r1.s0\n" * count, stdin=text)

    def test_a_slow_pipe_is_verified_as_a_file_is(self):
        rows = f"echo Bonn,r1,{net(1)}; sleep 0.3; echo Bonn,r2,{net(2, '0002')}"
        self.expect(f"({rows}) | nsaplookup --verify --short", "r1.a.test\nr2.a.test\n")

    def test_several_names_of_one_address(self):
        self.write("t", f"{net(1)} z.test\n{net(1)} m.test gw\n{net(1)} a.test\n")
        self.expect(f"nsaplookup --hosts t --short {net(1)}", "z.test\nm.test\na.test\n")
        self.expect("nsaplookup --hosts t --replace 0000.0000.0001", "z.test\n")
        for name, answer in (("z", "z.test\n"), ("gw", "m.test\n"), ("A.test", "a.test\n")):
            self.expect(f"nsaplookup --hosts t --short --verify '{net(1)} {name}'", answer)

    def test_within(self):
        self.expect(
            f"nsaplookup --within 49.0002 --short r1 r2 {net(9)} {net(2, '0002')}",
            f"{net(2, '0002')}\nr2.a.test\n",
        )
        self.refuse("nsaplookup --within 49.0002 r9", "not in the hosts files")

    def test_columns_are_the_files_unless_the_questions_have_some(self):
        self.write("t", f"lon,r5,{net(5)}\n")
        self.expect(f"nsaplookup --hosts t --name-column 1 --short {net(5)}", "lon\n")
        self.expect("nsaplookup --column 2 --short", f"{net(1)}\n", stdin="r2,r1\n")
        self.expect("nsaplookup --column 2 --short r2,r1", f"{net(1)}\n")

    def test_rows_with_no_address(self):
        self.write("t", f"name,net\nr5,{net(5)}\nsw1,\n")
        self.expect("nsaplookup --hosts t --short r5", f"{net(5)}\n", "--skip-empty", status=1)
        self.assertEqual(
            self.sh("nsaplookup --hosts t --skip-empty --short r5")[:2], (0, f"{net(5)}\n")
        )


class FromTheDns(ToolTest):
    def setUp(self):
        super().setUp()
        self.server = self.stack.enter_context(ScriptedServer(self.answer))
        self.environment["NSAP_SERVER"] = self.server.operand

    @staticmethod
    def answer(query):
        name = query.name.lower()
        host = nsap("r1.a.test", net(1))
        if name in (reverse_name(net(1)), reverse_name(net(1), "a.test")):
            return query.reply(record(name, PTR, "r1.a.test"))
        if name == reverse_name(net(7), "nsap") and query.kind == NSAP_PTR:
            return query.reply(record(name, NSAP_PTR, "old.a.test"))
        if name == "r1.a.test":
            return query.reply(host)
        if name == "gw.a.test":
            return query.reply(record(name, CNAME, "r1.a.test"), host)
        if name in ("r2.a.test", "r1", "top"):
            return query.reply(nsap(name, net(2)))
        if name == "sick.a.test":
            return query.reply(rcode=SERVFAIL)
        return query.reply(rcode=NXDOMAIN if name.endswith((".test", "9.4.nsap.int")) else REFUSED)

    def asked(self):
        return [query.name for query in self.server.queries]

    def test_an_id_needs_an_area(self):
        self.refuse("nsaplookup 0000.0000.0001.00-00", "--area", "--hosts")
        self.refuse("nsaplookup fa16.3eff.9418", "--area")
        self.assertEqual(self.asked(), [])
        self.refuse("nsaplookup dead.beef.cafe", "REFUSED", status=3)

    def test_areas_are_tried_in_order_past_a_refusal(self):
        areas = "--area 47.0001 --area 49.0002 --area 49.0001 --area 49.0003"
        self.expect(f"nsaplookup {areas} 0000.0000.0001.02", f"{net(1)}\tr1.a.test\n")
        self.assertEqual(len(self.asked()), 3)
        self.refuse(f"nsaplookup {areas} 0000.0000.0002", "REFUSED", status=3)

    def test_names_and_aliases_agree(self):
        for name in ("r1", "gw", "gw.a.test"):
            self.expect(f"nsaplookup --verify '{net(1)} {name}'", f"{net(1)}\tr1.a.test\n")
        for name in ("r2", "nowhere", "r1.elsewhere", "r2.a.test"):
            self.refuse(f"nsaplookup --verify '{net(1)} {name}'", f"r1.a.test, not {name}")
        self.refuse(f"nsaplookup --verify '{net(1)} sick'", "cannot verify sick", status=3)

    def test_an_alias_in_the_files_agrees_with_the_dns(self):
        self.write("known", f"{net(5)} r1 door\n")
        self.expect(
            f"nsaplookup --hosts known --verify --short '{net(1)} door'",
            "r1.a.test\n",
        )

    def test_the_domain_comes_first(self):
        command = "nsaplookup +short --domain a.test"
        self.expect(f"{command} r1 r1. top", f"{net(1)}\n{net(2)}\n{net(2)}\n")
        self.refuse(f"{command} nowhere", "NXDOMAIN")
        self.refuse(f"{command} sick", "SERVFAIL", status=3)

    def test_types(self):
        self.expect("nsaplookup +short +tcp -t nsap r1.a.test", f"{net(1)}\n")
        self.assertTrue(self.server.queries[0].tcp)
        self.expect(f"nsaplookup +short -t PTR -x {reverse_name(net(1))}.", "r1.a.test\n")
        self.refuse("nsaplookup -t PTR r1.a.test", "not an NSAP")
        self.refuse("nsaplookup -t MX a.test", "'MX'", status=2)
        self.refuse("nsaplookup -t NSAP -x a.test", "--type", status=2)

    def test_a_reverse_name_stands_for_its_address(self):
        wanted = f"{net(1)}\tr1.a.test\n"
        self.expect(f"nsaplookup {reverse_name(net(1)).upper()}", wanted)
        self.expect(f"nsaplookup --suffix a.test {reverse_name(net(1), 'a.test')}", wanted)
        self.refuse(f"nsaplookup --verify '{reverse_name(net(1))} r2'", "mismatch")
        self.refuse("nsaplookup 9.4.nsap.int", "too short")
        self.refuse("nsaplookup --suffix a.test b.a.test", "NXDOMAIN")
        self.assertEqual(self.asked()[-1], "b.a.test")

    def test_a_name_from_an_older_tree_is_asked_as_typed_last(self):
        self.expect(f"nsaplookup --short {reverse_name(net(1), 'NSAP')}.", "r1.a.test\n")
        self.assertEqual(self.asked(), [reverse_name(net(1))])
        self.expect(f"nsaplookup {reverse_name(net(7), 'NSAP')}.", f"{net(7)}\told.a.test\n")
        self.assertEqual(self.asked()[1:], [reverse_name(net(7)), reverse_name(net(7), "nsap")])
        self.refuse(f"nsaplookup {reverse_name(net(8), 'NSAP')}.", "NXDOMAIN")
        self.refuse(f"nsaplookup {net(7)}", "NXDOMAIN")

    def test_the_dns_comes_before_a_bare_system_id(self):
        self.write("show", f"{SHOW}2      0000.0000.0001 r1.a.test\n2      0000.0000.0009 r9\n")
        self.expect("nsaplookup --hosts show --short r1.a.test r9", f"{net(1)}\n0000.0000.0009\n")

    def test_a_named_server_is_verified_in_spite_of_nsap_hosts(self):
        ghost = f"{net(9)}\tghost.a.test\n"
        self.write("ghost", ghost)
        self.environment["NSAP_HOSTS"] = "ghost"
        server = self.server.operand
        for way in ("", "--forward"):
            self.refuse(f"nsaplookup {server} --verify {way} -f ghost", "NXDOMAIN")
        self.expect(f"nsaplookup {server} -f ghost", ghost)
        self.expect("nsaplookup --verify -f ghost", ghost)
        self.expect(f"nsaplookup {server} --hosts ghost --verify -f ghost", ghost, "leave out")

    def test_an_option_is_never_sent_as_a_name(self):
        self.refuse("nsaplookup r1.a.test -4", "-4", status=2)
        self.refuse("nsaplookup --forward -- -x", "'-x'")
        self.refuse("nsaplookup", "'-short'", stdin="-short\n")
        self.assertEqual(self.asked(), [])

    def test_a_record_is_printed_in_its_class(self):
        def answer(query):
            reply = record(query.name, 22, bytes.fromhex(net(1).replace(".", "")), 4)
            return query.reply(reply)

        server = self.stack.enter_context(ScriptedServer(answer))
        self.expect(
            f"nsaplookup {server.operand} -c HS --rr r1.a.test",
            f"r1.a.test.\t60\tHS\tNSAP\t0x{net(1)}\n",
        )
