"""Advice about a file names keywords that exist, and they settle the doubt."""

import lowlink
import pytest


def test_a_guessed_encoding_can_be_named(tmp_path):
    path = tmp_path / "cities.txt"
    path.write_bytes("Győr Pécs\n".encode("cp1250"))
    with pytest.warns(UserWarning, match="keyword encoding"):
        lowlink.Graph(path)
    assert list(lowlink.Graph(path, encoding="windows-1250").names) == ["Győr", "Pécs"]


def test_a_short_formula_is_read_only_on_request(tmp_path):
    path = tmp_path / "short.cnf"
    path.write_text("p cnf 2 3\n1 2 0\n")
    with pytest.raises(ValueError, match="ignore_header=True"):
        lowlink.TwoSat.read(path)
    assert lowlink.TwoSat.read(path, ignore_header=True).clause_count == 1


def test_advice_counts_positions_from_0(tmp_path):
    path = tmp_path / "indented.csv"
    path.write_text(",a,b\n,b,c\n")
    with pytest.warns(UserWarning, match=r"columns=\[1, 2\]"):
        lowlink.Graph(path)
    assert lowlink.Graph(path, columns=[1, 2]).edges() == [("a", "b"), ("b", "c")]


def test_a_name_that_looks_like_a_flag_is_quoted_as_it_is(tmp_path):
    path = tmp_path / "flags.csv"
    path.write_text("--header,--format\na,b\n")
    with pytest.raises(ValueError, match="`--header`, `--format`"):
        lowlink.Graph(path, columns=["u", "v"])


def test_kinds_of_edges_can_be_ignored(tmp_path):
    path = tmp_path / "edges.jsonl"
    path.write_text('{"from": "a", "to": "b"}\n{"from": "b", "to": "a", "kind": "dev"}\n')
    assert lowlink.Graph(path).edge_count == 2
    for kinds in ("dev", {"dev"}):
        assert lowlink.Graph(path, ignore_kinds=kinds).edges() == [("a", "b")]
    with pytest.warns(UserWarning, match="no edge is of the kind `test`"):
        lowlink.Graph(path, ignore_kinds=["test"])
    with pytest.raises(TypeError, match="ignore_kinds"):
        lowlink.Graph([("a", "b")], ignore_kinds="dev")
