"""What nsaplookup can be asked: system IDs, LSP IDs, reverse names, and dig's habits."""

from harness import net, reverse_name
from known_hosts import SHOW, KnownInFiles, KnownInTheDns
from scripted import ScriptedServer, record


class FromFiles(KnownInFiles):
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

    def test_an_lsp_id_may_begin_with_a_name(self):
        for text in ("r1.00-00", "'R1.0a-1F*'", "gw.a.test.01-00"):
            self.expect(f"nsaplookup --short {text}", f"{net(1)}\n")
        self.refuse("nsaplookup r1.00-00.", "not in the hosts files")
        self.write("odd", f"{net(1)} rack\n{net(2)} rack.01-02\n")
        self.expect("nsaplookup --hosts odd --short rack.01-02", f"{net(2)}\n")

    def test_a_loopback_is_sought_only_in_the_areas(self):
        self.refuse("nsaplookup --area 49.0001 0.0.0.2", "not in the hosts files")
        self.expect("nsaplookup --short --area 49.0001 --area 49.0002 0.0.0.2", "r2.a.test\n")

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


class FromTheDns(KnownInTheDns):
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
