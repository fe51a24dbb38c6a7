//! What is only written. Evidence that was read back could not be trusted without its input.

use ::serde::ser::SerializeStruct;
use ::serde::{Serialize, Serializer};

use super::Items;
use crate::{Quotient, Subgraph, cycles, dag, paths, reach, sat};

/// `Type { key, key: value }`. A key alone is the accessor of that name.
macro_rules! structs {
    ($this:ident; $($name:literal $([$($bounds:tt)*])? for $type:ty { $($key:ident $(: $value:expr)?),* })*) => {$(
        impl$(<$($bounds)*>)? Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                let mut fields = serializer.serialize_struct($name, [$(stringify!($key)),*].len())?;
                $(fields.serialize_field(stringify!($key), &structs!(@value $this $key $($value)?))?;)*
                fields.end()
            }
        }
    )*};
    (@value $this:ident $key:ident) => { $this.$key() };
    (@value $this:ident $key:ident $value:expr) => { $value };
}

structs! {
    it;
    "Subgraph" for Subgraph { graph, original_vertices, original_edges }
    "Quotient" for Quotient { graph, members, original_edges }

    "Cycle" for cycles::Cycle { vertices, edges }
    "CyclicComponent" for cycles::CyclicComponent<'_> { members, cycle_vertices, cycle_edges }
    "Cut" for cycles::Cut { edges, bound, is_exact, is_minimal, components: Items(it.components()) }
    "ComponentCut" for cycles::ComponentCut<'_> { edges, bound, is_exact, is_minimal, proof, ranking, uncuttable }
    "RankedEdge" for cycles::RankedEdge { edge, largest_left }
    "Proof" for cycles::Proof { cycles: Items(it.iter().map(|(cycle, share)| Share { cycle, share })), total }
    "VertexCut" for cycles::VertexCut { vertices, bound, is_exact, is_minimal, components: Items(it.components()) }
    "ComponentVertexCut" for cycles::ComponentVertexCut<'_> { vertices, bound, is_exact, is_minimal, proof }

    "CycleError" for dag::CycleError { cycle }
    "WouldCycle" for dag::WouldCycle { cycle }
    "Tsort" for dag::Tsort { order, loops }
    "EndlessWalk" for dag::EndlessWalk { lead_in, lead_in_edges, cycle }
    "Route" for reach::Route { vertices, edges }
    "Path" [W: paths::Weight + Serialize] for paths::Path<W> { vertices, edges, weight }
    "ShortestPaths" [W: paths::Weight + Serialize] for paths::ShortestPaths<W> {
        source,
        distances: it.distances().collect::<Vec<_>>()
    }

    "Unsatisfiable" for sat::Unsatisfiable { var }
    "Step" for sat::Step { source, target, clause }
    "Refutation" for sat::Refutation { lit, chains, empty_clause }
    "Core" for sat::Core { clauses, refutation }
    "FailedAssumptions" for sat::FailedAssumptions { lits }
    "Repair" for sat::Repair { clauses, model, count, bound, is_exact }
    "Cheapest" for sat::Cheapest { model, broken, cost, bound, is_optimal }
    "Evaluation" for sat::Evaluation { is_true, certificate }
    "Simplified" for sat::Simplified { satisfiable, model, forced, equivalent: Items(it.equivalent()), is_complete }
    "Argument" for sat::Argument { supposed, deductions }
    "Deduction" for sat::Deduction { premises, conclusion, basis }
}

#[derive(Serialize)]
struct Share<'a> {
    cycle: &'a [crate::Vertex],
    share: cycles::Amount,
}

/// `Type: what stands for it`.
macro_rules! written_as {
    ($this:ident; $($type:ty: $form:expr,)*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $this = self;
                $form.serialize(serializer)
            }
        }
    )*};
}

written_as! {
    it;
    cycles::Cycles: Items(it.iter()),
    cycles::Amount: it.to_string(),
    dag::PathCount: it.to_string(),
    dag::Endless: it.as_slice(),
    sat::ModelCount: it.to_string(),
    sat::Cnf: Items(it.clauses()),
    sat::ModelView<'_>: it.to_model(),
}
