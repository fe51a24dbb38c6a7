//! `codegraph blocks|calls PROGRAM OUTPUT`: the control flow of an x86-64 ELF file, as pairs of `u32`.
//!
//! `blocks` has a vertex for each basic block, and `calls` for each address that is called. Vertices are in
//! the order of their addresses. Only direct jumps and calls count.

use std::error::Error;

use iced_x86::{Decoder, DecoderOptions, FlowControl, Mnemonic};
use object::{Object, ObjectSection};

#[derive(Default)]
struct Flow {
    /// Where vertices begin.
    starts: Vec<u64>,
    /// The address of an instruction, and the address that it leads to.
    jumps: Vec<(u64, u64)>,
    /// Instructions that never go on to the next.
    stops: Vec<u64>,
}

fn disassemble(code: &[u8], base: u64, with_blocks: bool) -> Flow {
    let mut flow = Flow { starts: vec![base], ..Flow::default() };
    let mut after_stop = false;
    for op in Decoder::with_ip(64, code, base, DecoderOptions::NONE) {
        let kind = op.flow_control();
        let ends_block = !matches!(
            kind,
            FlowControl::Next | FlowControl::Call | FlowControl::IndirectCall | FlowControl::XbeginXabortXend
        );
        let target = op.near_branch_target();
        let is_wanted = kind == FlowControl::Call || with_blocks && ends_block;
        if is_wanted && (base..base + code.len() as u64).contains(&target) {
            flow.jumps.push((op.ip(), target));
            flow.starts.push(target);
        }
        let stops = with_blocks && ends_block && kind != FlowControl::ConditionalBranch;
        // Padding between functions belongs to the block before it.
        if after_stop && op.mnemonic() == Mnemonic::Int3 {
            flow.starts.pop();
        } else if stops {
            flow.stops.push(op.ip());
        }
        if with_blocks && ends_block {
            flow.starts.push(op.next_ip());
        }
        after_stop = stops;
    }
    flow.starts.sort_unstable();
    flow.starts.dedup();
    flow
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, kind, program, output] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: codegraph blocks|calls PROGRAM OUTPUT".into());
    };
    let bytes = std::fs::read(program)?;
    let file = object::File::parse(&bytes[..])?;
    let text = file.section_by_name(".text").ok_or("the program has no .text section")?;
    let flow = disassemble(text.data()?, text.address(), kind == "blocks");

    let vertex = |address| flow.starts.partition_point(|&start| start <= address) as u32 - 1;
    let mut edges: Vec<_> = flow.jumps.iter().map(|&(from, to)| [vertex(from), vertex(to)]).collect();
    let mut falls_through = vec![kind == "blocks"; flow.starts.len() - 1];
    for &stop in &flow.stops {
        if let Some(falls) = falls_through.get_mut(vertex(stop) as usize) {
            *falls = false;
        }
    }
    edges.extend((0..).zip(falls_through).filter(|&(_, falls)| falls).map(|(v, _)| [v, v + 1]));
    edges.sort_unstable();
    edges.dedup();
    let pairs: Vec<u8> = edges.as_flattened().iter().flat_map(|end| end.to_ne_bytes()).collect();
    Ok(std::fs::write(output, pairs)?)
}
