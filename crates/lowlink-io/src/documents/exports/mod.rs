//! What dependency tools export. An edge runs from the dependent to what it needs.

mod cargo;
mod cyclonedx;
mod driver;
mod imports;
mod npm;
mod spdx;

use self::driver::Export;
use super::document::Document;
use super::place::Fault;

type Reader = fn(&mut Export<'_, '_, '_>) -> Result<(), Fault>;

/// Paths that a JSON document must all have, what it then is, and its reader or what to do instead. A path
/// is keys separated by `/`, where `*` is the first member or item; that of a top-level list is implied.
type Signature = (&'static [&'static str], &'static str, Result<Reader, &'static str>);

const TO_CYCLONEDX: &str = "make a CycloneDX or SPDX bill of materials from it";

/// The first that fits counts.
const SIGNATURES: &[Signature] = &[
    (&["bomFormat"], "a CycloneDX bill of materials", Ok(cyclonedx::json)),
    (&["spdxVersion"], "an SPDX bill of materials", Ok(spdx::json)),
    (&["sbom/spdxVersion"], "an SPDX bill of materials", Ok(spdx::json)),
    (&["lockfileVersion", "workspaces"], "Bun's lockfile", Err(TO_CYCLONEDX)),
    (&["lockfileVersion"], "npm's lockfile", Ok(npm::read)),
    (&["packages", "workspace_members"], "the output of `cargo metadata`", Ok(cargo::read)),
    (&["packages", "resolve"], "the output of `cargo metadata`", Ok(cargo::read)),
    (
        &["modules/*/source", "modules/*/dependencies"],
        "dependency-cruiser's JSON",
        Ok(imports::dependency_cruiser),
    ),
    (&["modules", "summary/totalCruised"], "dependency-cruiser's JSON", Ok(imports::dependency_cruiser)),
    (&["package/key", "dependencies"], "pipdeptree's JSON", Ok(imports::pipdeptree)),
    (&["*/bacon"], "pydeps' JSON", Ok(imports::pydeps)),
    (&["*/name", "*/imports"], "pydeps' JSON", Ok(imports::pydeps)),
    (&["*/name", "*/imported_by"], "pydeps' JSON", Ok(imports::pydeps)),
    (&["ImportPath"], "the output of `go list -json`", Ok(imports::go_list)),
    (&["Path", "GoMod"], "the output of `go list -m -json`", Err("use `go mod graph`")),
    (&["key", "package_name"], "pipdeptree's tree, with its cycles cut", Err("use `pipdeptree --json`")),
    (&["@context", "@graph"], "JSON-LD, such as SPDX 3", Err("export SPDX 2 or CycloneDX")),
    (&["artifacts", "artifactRelationships"], "Syft's JSON", Err("use `syft -o cyclonedx-json`")),
    (&["SchemaVersion", "ArtifactName"], "Trivy's JSON", Err("use `trivy --format cyclonedx`")),
    (&["pip_version", "installed"], "the output of `pip inspect`", Err("use `pipdeptree --json`")),
    (&["_meta/pipfile-spec"], "Pipenv's lockfile", Err("use `pipenv graph --json`")),
    (&["content-hash", "packages"], "Composer's lockfile", Err("use `composer CycloneDX:make-sbom`")),
    (&["targets", "libraries"], "NuGet's list of assets", Err("use `dotnet CycloneDX`")),
    (&["groupId", "artifactId"], "Maven's tree", Err("use `mvn dependency:tree -DoutputType=dot`")),
    (
        &["graph/nodes", "graph/dependencies"],
        "Nx's graph",
        Err("pipe it through `jq '[.graph.dependencies[][]]'`"),
    ),
    (
        &["inputs/*/imports"],
        "esbuild's metafile",
        Err("pipe it through `jq '.inputs | map_values([.imports[].path])'`"),
    ),
    (&["modules/*/reasons"], "webpack's statistics", Err("use `depcruise -T json` or `madge --json`")),
    (&["roots", "modules/*/specifier"], "the output of `deno info`", Err("use `depcruise -T json`")),
    (&["path", "dependencies/*/from"], "the output of `pnpm list`", Err(TO_CYCLONEDX)),
    (
        &["dependencies/*/version"],
        "the output of `npm ls`",
        Err("give package-lock.json, or use `npm sbom --sbom-format spdx`"),
    ),
    (
        &["name", "dependencies/*"],
        "a package's manifest, such as package.json",
        Err("give its lockfile, package-lock.json"),
    ),
];

/// Reads a JSON document, if it is a known export. `has` tells whether it has a path.
pub(super) fn read_json(
    has: impl Fn(&str) -> bool,
    document: &mut Document<'_, '_>,
) -> Option<Result<(), Fault>> {
    let &(_, title, reader) = SIGNATURES.iter().find(|(paths, ..)| paths.iter().all(|path| has(path)))?;
    Some(match reader {
        Ok(read) => read(&mut Export { document, title }),
        Err(advice) => {
            Err(Fault::unsupported(0, format!("this is {title}, which is not read")).with_advice(advice))
        }
    })
}

pub(super) fn read_cyclonedx_xml(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    cyclonedx::xml(&mut Export { document, title: "a CycloneDX bill of materials" })
}

pub(super) fn read_spdx_tags(document: &mut Document<'_, '_>) -> Result<(), Fault> {
    spdx::tags(&mut Export { document, title: "an SPDX bill of materials" })
}
