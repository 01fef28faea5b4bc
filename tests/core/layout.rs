//! The source keeps the layout that docs/architecture.md gives it.
//!
//! One file imports another if it names an item defined there. Re-exports are followed, and are no import themselves.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each may use only those before it.
const LAYERS: &str = "text math sample sun terms atlas notice station towns table fit score model study compare uses \
                      homework present chart export project screen state web";
const READER_STEPS: &str =
    "limits error vocabulary range source options providers layout infer join pointing editing sorting block";
const SCREEN_STEPS: &str = "shared place_map data check pointing calculator stations lessons report studies link homework exports memo crash pages protocol engine";

/// A module's or an item's path from the crate's root.
type Name = Vec<String>;
type Imports = BTreeMap<Name, BTreeSet<Name>>;

/// The code of each module of the library, without its comments and unit tests.
fn modules(folder: &Path, name: &[String], found: &mut BTreeMap<Name, String>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_str().unwrap();
        let own = if ["mod", "lib"].contains(&stem) { name.to_vec() } else { [name, &[stem.to_owned()]].concat() };
        if path.is_file() {
            let text = std::fs::read_to_string(&path).unwrap();
            let lines = text.lines().take_while(|&line| line != "#[cfg(test)]");
            found.insert(own, lines.filter(|line| !line.trim().starts_with("//")).collect::<Vec<_>>().join("\n"));
        } else if stem != "bin" {
            modules(&path, &own, found);
        }
    }
}

/// `a::{b, c::{d}}` as `a::b` and `a::c::d`.
fn expanded(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else { return tree.split(',').map(str::to_owned).collect() };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].rfind([',', '{']).map_or(0, |at| at + 1);
    let paths: Vec<String> =
        tree[open + 1..close].split(',').map(|leaf| format!("{}{leaf}", &tree[start..open])).collect();
    expanded(&format!("{}{}{}", &tree[..start], paths.join(","), &tree[close + 1..]))
}

/// The paths that some code re-exports, and those that it uses.
fn paths(code: &str) -> (Vec<String>, Vec<String>) {
    let (mut exported, mut used, mut rest) = (Vec::new(), Vec::new(), String::new());
    let mut lines = code.lines().map(str::trim);
    while let Some(line) = lines.next() {
        match line.split_once("use ") {
            Some((visibility, tree))
                if visibility.is_empty() || visibility.starts_with("pub") && visibility.len() < 14 =>
            {
                let mut tree = tree.to_owned();
                while !tree.ends_with(';') {
                    tree += lines.next().unwrap();
                }
                let list = if visibility.is_empty() { &mut used } else { &mut exported };
                list.extend(expanded(&tree.replace([' ', ';'], "").replace(",}", "}")));
            }
            _ => rest += &format!("{line}\n"),
        }
    }
    let words = rest.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c));
    used.extend(words.filter(|word| word.contains("::")).map(str::to_owned));
    (exported, used)
}

/// The module that defines what `path` names in the module `from`; `None` if another crate does.
fn definer(from: &Name, path: &str, code: &BTreeMap<Name, String>) -> Option<Name> {
    let mut module = from.clone();
    for (index, segment) in path.split("::").enumerate() {
        let child = [&module[..], &[segment.to_owned()]].concat();
        match segment {
            "crate" => module.clear(),
            "super" => _ = module.pop(),
            _ if code.contains_key(&child) => module = child,
            _ if index == 0 => return None,
            _ => {
                let exports = paths(&code[&module]).0;
                let export = exports.iter().find(|export| export.ends_with(&format!("::{segment}")));
                return export.map_or(Some(module.clone()), |export| definer(&module, export, code));
            }
        }
    }
    Some(module)
}

fn imports_of(code: &BTreeMap<Name, String>) -> Imports {
    let imports = |(name, text): (&Name, &String)| {
        let definers = paths(text).1.into_iter().filter_map(|path| definer(name, &path, code));
        (name.clone(), definers.filter(|definer| definer != name).collect())
    };
    code.iter().map(imports).collect()
}

fn imports() -> Imports {
    let mut code = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut code);
    imports_of(&code)
}

/// The modules on a ring or between two: what is left once those at either end of a chain are taken away.
fn ringed(mut imports: Imports) -> Vec<String> {
    loop {
        let before = imports.clone();
        imports.retain(|name, used| {
            used.iter().any(|other| before.contains_key(other)) && before.values().any(|used| used.contains(name))
        });
        if imports.len() == before.len() {
            return imports.keys().map(|name| name.join("::")).collect();
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_ring() {
    assert_eq!(ringed(imports()), [""; 0]);
}

#[test]
fn a_ring_is_found_through_re_exports_and_inline_paths() {
    let files = [
        ("", "mod a;\nmod b;"),
        ("a", "mod x;\npub use x::X;"),
        ("a x", "use crate::{\n    b::{Y, Z},\n};\npub struct X;"),
        ("b", "fn make() -> crate::a::X {}"),
    ];
    let code = files.map(|(name, text)| (name.split_whitespace().map(str::to_owned).collect(), text.to_owned()));
    assert_eq!(ringed(imports_of(&code.into())), ["a::x", "b"]);
}

#[test]
fn each_folder_uses_only_those_above_it() {
    let imports = imports();
    for (folder, order) in
        [(&[][..], LAYERS), (&["table".to_owned()], READER_STEPS), (&["screen".to_owned()], SCREEN_STEPS)]
    {
        let rank = |name: &Name| {
            let step = name.strip_prefix(folder)?.first()?;
            Some(order.split(' ').position(|known| known == step).unwrap_or_else(|| panic!("{step} has no place")))
        };
        for (name, used) in imports.iter().filter(|(name, _)| rank(name).is_some()) {
            for other in used {
                assert!(rank(other) <= rank(name), "{} uses {}", name.join("::"), other.join("::"));
            }
        }
    }
}

#[test]
fn models_and_studies_know_nothing_of_files() {
    for (name, used) in imports() {
        let takes_stations = name.first().is_some_and(|folder| ["score", "model", "study"].contains(&folder.as_str()));
        let uses_reader = used.iter().any(|other| other.first().is_some_and(|folder| folder == "table"));
        assert!(!(takes_stations && uses_reader), "{} uses the reader", name.join("::"));
    }
}
