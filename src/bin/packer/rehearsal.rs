//! Runs the page's worker on what a first visit is likely to ask, and notes which functions ran.

use clearness::project::{EXAMPLES, Example, Project, Slot};
use clearness::screen::{Page, Request, View, Wanted};
use wasm_encoder::{InstructionSink, MemArg, MemArgTarget};
use wasmi::{Engine, ExternType, Linker, Module, Store, Val};
use wasmparser::FunctionBody;

use crate::program::{Outcome, Program};

/// The opening example; and as pastes, before and after their latitude is typed, tables of months.
fn first_projects() -> Vec<Project> {
    let text_of =
        |id: &str| Example::with_id(id).map(|example| example.project().tables[Slot::Main][0].text().to_owned());
    let mut tables: Vec<String> = ["owerri", "yola", "ilorin", "ibadan"].into_iter().filter_map(text_of).collect();
    let without_radiation = tables[1].lines().filter_map(|line| Some(line.rsplit_once('\t')?.0.replace('\t', ",")));
    tables.push(without_radiation.collect::<Vec<_>>().join("\n"));
    tables.push(String::new());

    let mut projects = vec![EXAMPLES[0].project()];
    for table in tables {
        let mut project = EXAMPLES[0].project();
        project.replace_tables(Slot::Main, Vec::new());
        project.set_text(Slot::Main, &table);
        projects.push(project.clone());
        project.choices.reading[Slot::Main].latitude = "9.2".to_owned();
        projects.push(project);
    }
    projects
}

fn request(project: &Project, view: &View) -> Vec<u8> {
    Request::encode(Some(&project.tables), &project.choices, view, Wanted::Screen)
}

pub fn first_requests() -> Vec<Vec<u8>> {
    let views = [View::default(), View { all_models: true, ..View::default() }];
    first_projects().iter().flat_map(|project| views.each_ref().map(|view| request(project, view))).collect()
}

pub fn map_request() -> Vec<u8> {
    request(&EXAMPLES[0].project(), &View { page: Page::Stations, ..View::default() })
}

/// For each body whether it ran, and the worker's replies.
pub fn run(program: &Program, requests: &[Vec<u8>]) -> Outcome<(Vec<bool>, Vec<Vec<u8>>)> {
    let engine = Engine::default();
    let module = Module::new(&engine, program.with_bodies(marking)?)?;
    // Of the browser, the worker asks only the time.
    let mut linker = Linker::new(&engine);
    for import in module.imports() {
        if let ExternType::Func(kind) = import.ty() {
            let zeros: Vec<Val> = kind.results().iter().map(|&result| Val::default_for_ty(result)).collect();
            linker.func_new(import.module(), import.name(), kind.clone(), move |_, _, results| {
                results.clone_from_slice(&zeros);
                Ok(())
            })?;
        }
    }
    let mut store = Store::new(&engine, ());
    let instance = linker.instantiate_and_start(&mut store, &module)?;
    let memory = instance.get_memory(&store, "memory").ok_or("the program shows no memory")?;
    // These are called as in the script that wasm-bindgen writes: a reply's start and length are put at a given place.
    let allocate = instance.get_typed_func::<(u32, u32), u32>(&store, "__wbindgen_export")?;
    let answer = instance.get_typed_func::<(u32, u32, u32), ()>(&store, "answer")?;
    let place = allocate.call(&mut store, (8, 4))?;

    let mut replies = Vec::new();
    for request in requests {
        let length = request.len().try_into()?;
        let start = allocate.call(&mut store, (length, 1))?;
        memory.data_mut(&mut store)[start as usize..][..request.len()].copy_from_slice(request);
        answer.call(&mut store, (place, start, length))?;
        let (words, _) = memory.data(&store)[place as usize..].as_chunks();
        let [start, length] = [words[0], words[1]].map(|word| u32::from_le_bytes(word) as usize);
        replies.push(memory.data(&store)[start..][..length].to_vec());
    }
    Ok((memory.data(&store)[..program.bodies.len()].iter().map(|&mark| mark == 1).collect(), replies))
}

/// The body, which first sets the byte at `index`. Memory starts with the far end of the stack, which is never reached.
fn marking(index: usize, body: &FunctionBody) -> Outcome<Vec<u8>> {
    let start = body.get_operators_reader()?.original_position() - body.range().start;
    let (locals, code) = body.as_bytes().split_at(start as usize);
    let mut marked = locals.to_vec();
    let place = MemArg { offset: index as u64, align: 0, target: MemArgTarget::Memory(0), ordering: None };
    InstructionSink::new(&mut marked).i32_const(0).i32_const(1).i32_store8(place);
    marked.extend(code);
    Ok(marked)
}
