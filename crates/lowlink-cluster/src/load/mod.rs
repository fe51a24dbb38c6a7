//! From files to a shard: each process reads its share, and each edge travels to the owners of its ends.

mod directory;
mod ranges;
mod survey;

pub(crate) use survey::{InputSummary, Share, Survey};

use self::directory::Census;
use self::ranges::Ranges;
use crate::net::Network;
use crate::shard::Shard;
use crate::store::{Layout, Spool, Words};
use crate::{Error, Event, Options};

pub(crate) struct Input {
    pub shard: Shard,
    /// The name of each vertex of this process, ascending.
    pub names: Words,
    /// How many edges this process read.
    pub edge_count: u64,
}

pub(crate) fn load(net: &mut Network, share: &Share, options: &Options) -> Result<Input, Error> {
    let (lines, edge_count) = read(net, share, options)?;
    let ranges = Ranges::agree(net, &lines);
    let mut census = Census::new(ranges.own(), ranges.mentions_each());

    // First to the owner of the source, which learns its name and can then give its address.
    let mut held = Spool::default();
    net.exchange(
        |post| lines.drain(|line| post.send(ranges.owner(line[0]), line)),
        |[source, target]| {
            census.add(source);
            if source != target {
                held.push([source, target]);
            }
        },
    );
    net.exchange(
        |post| held.for_each(|[_, target]| post.send(ranges.owner(target), [target])),
        |[target]| census.add(target),
    );
    net.check_limit(census.len() as u64);
    let directory = census.into_directory();
    let layout = Layout::agree(net, directory.len());

    let mut incoming = Spool::default();
    net.exchange(
        |post| {
            held.drain(|[source, target]| {
                post.send(ranges.owner(target), [target, layout.address(directory.index(source))]);
            });
        },
        |[target, source]| incoming.push([directory.index(target) as u64, source]),
    );
    let names = directory.into_names();
    Ok(Input { shard: Shard::new(net, layout, names.len(), incoming), names, edge_count })
}

/// The lines of the share, and how many of them are edges. A lone name becomes a self-loop.
fn read(net: &Network, share: &Share, options: &Options) -> Result<(Spool, u64), Error> {
    let mut lines = Spool::default();
    let mut edge_count = 0;
    for (path, range) in share {
        let warnings = lowlink_io::share::read(path, range.clone(), &options.read, |source, target| {
            edge_count += u64::from(target.is_some());
            lines.push([source, target.unwrap_or(source)]);
        })?;
        for warning in warnings {
            if options.strict && !warning.is_note() {
                return Err(Error::Input(warning.into()));
            }
            net.tell(Event::Warning(warning));
        }
    }
    Ok((lines, edge_count))
}
