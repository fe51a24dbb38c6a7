use super::{Field, Holds, choose};

/// A mark before a name gives its type: `#` integers, `+` row numbers, `%` fractions, `?` others. `@` before
/// that makes it a level of the index.
fn fields(header: &str) -> Vec<Field> {
    let field = |name: &str| {
        let (is_index, name) = name.strip_prefix('@').map_or((false, name), |name| (true, name));
        let marks =
            [('#', Holds::Integers), ('+', Holds::RowNumbers), ('%', Holds::Fractions), ('?', Holds::Other)];
        let marked = marks.into_iter().find_map(|(mark, holds)| Some((name.strip_prefix(mark)?, holds)));
        let (name, holds) = marked.unwrap_or((name, Holds::Text));
        Field { name: name.into(), holds, is_index }
    };
    header.split(',').map(field).collect()
}

fn chosen(header: &str, asked: &str) -> String {
    let fields = fields(header);
    let choice = choose(&fields, asked.parse().ok().as_ref()).unwrap();
    let columns = [choice.source, choice.target].into_iter().chain(choice.weight);
    columns.map(|at| fields[at].name.as_str()).collect::<Vec<_>>().join(",")
}

#[test]
fn ends_are_a_matching_pair() {
    for (header, wanted) in [
        ("from,to,source", "from,to"),
        ("target,src,dst", "src,dst"),
        ("source,source_id,target_id", "source_id,target_id"),
        ("from,to,source,target", "source,target"),
        ("Source,source,target", "source,target"),
        ("source,Source,Target", "Source,Target"),
        ("tgt,from", "from,tgt"),
        (":TYPE,to:END_ID(File),:START_ID(File)", ":START_ID(File),to:END_ID(File)"),
        ("~id,~from,~to", "~from,~to"),
        ("line,callee,caller", "caller,callee"),
        ("head,relation,tail", "head,tail"),
        ("id,child,parent", "child,parent"),
        ("trip_id,EndStation,StartStation", "StartStation,EndStation"),
        ("a,b,valid_from,valid_to", "a,b"),
        ("id,boss,name", "id,boss"),
    ] {
        assert_eq!(chosen(header, ""), wanted, "{header}");
    }
}

#[test]
fn row_numbers_are_no_ends_but_an_index_may_be() {
    for (header, wanted) in [
        ("#,a,b", "a,b"),
        ("#Unnamed: 0,#index,a,b", "a,b"),
        ("#index,#next", "index,next"),
        ("index,a,b", "index,a"),
        ("target,#weight,@source", "source,target,weight"),
        ("b,#weight,@a", "a,b,weight"),
        ("b,@a", "a,b"),
        ("#osmid,?oneway,@a,@b", "a,b"),
        ("a,b,@#year", "a,b"),
        ("#a,%b,@#id", "a,b"),
        ("%a,%b,@#id", "a,b"),
        ("#a,b,@#id", "a,b"),
        ("b,%size,@a", "a,b,size"),
    ] {
        assert_eq!(chosen(header, ""), wanted, "{header}");
    }
}

#[test]
fn a_named_weight_beats_a_guess_and_ids_are_never_weights() {
    for (header, wanted) in [
        ("a,b,#lanes,%weight", "a,b,weight"),
        ("a,b,#cost,#WEIGHT,#weight", "a,b,weight"),
        ("a,b,#n,%weight:float", "a,b,weight:float"),
        ("+n,from,to,#edge_id,#tripId,#key,kind,#paid", "from,to,paid"),
        ("from,to,+minutes", "from,to,minutes"),
        ("from,to,#id", "from,to"),
        ("from,to,#line,#calls", "from,to,calls"),
    ] {
        assert_eq!(chosen(header, ""), wanted, "{header}");
    }
    assert_eq!(chosen("#value,#a,#b,#weight", "a,weight"), "a,weight,value");
    assert_eq!(chosen("A,a,b,#weight,#id", "a,B,5"), "a,b,id");
}

#[test]
fn a_guess_is_doubted_where_the_ends_share_no_name() {
    for (header, is_doubted) in [
        ("kind,a,b", true),
        ("#trip_id,#a,#b", true),
        ("a,#size,#b", true),
        ("user,item", false),
        ("user,item,%rating,#time", false),
        ("#user_id,#item_id,%rating", false),
        ("from,to,kind", false),
    ] {
        let fields = fields(header);
        let choice = choose(&fields, None).unwrap();
        assert_eq!(choice.doubt(&fields, || false).is_some(), is_doubted, "{header}");
        assert_eq!(choice.doubt(&fields, || true), None, "{header}");
    }
}

#[test]
fn two_id_spaces_are_doubted_where_they_share_a_name() {
    let fields = fields(":START_ID(User),:END_ID(Post)");
    let choice = choose(&fields, None).unwrap();
    assert!(choice.doubt(&fields, || true).is_some() && choice.doubt(&fields, || false).is_none());
}
