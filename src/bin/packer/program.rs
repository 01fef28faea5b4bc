//! A wasm program's functions: which call which, and the program with others in their place.

use std::ops::Range;

use wasm_encoder::{CodeSection, Function, Module, RawSection, SectionId};
use wasmparser::{ElementItems, ExternalKind, FunctionBody, Operator, Parser, Payload, TypeRef};

pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

#[derive(Default)]
pub struct Program<'a> {
    sections: Vec<RawSection<'a>>,
    /// These come before the bodies in the numbering of functions.
    imported: usize,
    /// Where the bodies lie.
    pub code: Range<usize>,
    pub bodies: Vec<FunctionBody<'a>>,
    exports: Vec<(&'a str, u32)>,
    /// The functions whose address is taken, which any other might call; and any that runs at the start.
    addressed: Vec<u32>,
}

impl<'a> Program<'a> {
    pub fn parse(bytes: &'a [u8]) -> Outcome<Self> {
        let mut program = Self::default();
        for payload in Parser::new(0).parse_all(bytes) {
            let payload = payload?;
            if let Some((id, range)) = payload.as_section() {
                program.sections.push(RawSection { id, data: &bytes[range.start as usize..range.end as usize] });
            }
            program.take_in(payload)?;
        }
        Ok(program)
    }

    fn take_in(&mut self, payload: Payload<'a>) -> Outcome<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.imported += usize::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::ExportSection(exports) => {
                for export in exports {
                    let export = export?;
                    if export.kind == ExternalKind::Func {
                        self.exports.push((export.name, export.index));
                    }
                }
            }
            Payload::ElementSection(elements) => {
                for element in elements {
                    let ElementItems::Functions(functions) = element?.items else {
                        return Err("a table is filled from expressions, which are not followed".into());
                    };
                    for function in functions {
                        self.addressed.push(function?);
                    }
                }
            }
            Payload::StartSection { func, .. } => self.addressed.push(func),
            Payload::CodeSectionStart { unchecked_range: range, .. } => {
                self.code = range.start as usize..range.end as usize
            }
            Payload::CodeSectionEntry(body) => self.bodies.push(body),
            _ => {}
        }
        Ok(())
    }

    /// For each body, whether it could run although one export is never called.
    pub fn reachable_without(&self, export: &str) -> Outcome<Vec<bool>> {
        let others = self.exports.iter().filter(|(name, _)| *name != export).map(|&(_, function)| function);
        let mut waiting: Vec<u32> = others.chain(self.addressed.iter().copied()).collect();
        let mut is_reached = vec![false; self.bodies.len()];
        while let Some(function) = waiting.pop() {
            let Some(index) = (function as usize).checked_sub(self.imported) else { continue };
            if std::mem::replace(&mut is_reached[index], true) {
                continue;
            }
            for operator in self.bodies[index].get_operators_reader()? {
                if let Operator::Call { function_index } | Operator::ReturnCall { function_index } = operator? {
                    waiting.push(function_index);
                }
            }
        }
        Ok(is_reached)
    }

    pub fn with_bodies(&self, replace: impl Fn(usize, &FunctionBody) -> Outcome<Vec<u8>>) -> Outcome<Vec<u8>> {
        let mut code = CodeSection::new();
        for (index, body) in self.bodies.iter().enumerate() {
            code.raw(&replace(index, body)?);
        }
        let mut module = Module::new();
        for section in &self.sections {
            if section.id == SectionId::Code as u8 {
                module.section(&code)
            } else {
                module.section(section)
            };
        }
        Ok(module.finish())
    }
}

/// A body that does for a function of any type.
pub fn trap() -> Vec<u8> {
    let mut function = Function::new([]);
    function.instructions().unreachable().end();
    function.into_raw_body()
}
