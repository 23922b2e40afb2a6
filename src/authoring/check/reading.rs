//! What reading a template found, completed for an author: a place, a remedy and a likely meaning for each.

use super::Check;
use crate::authoring::markup::{Markup, element_at, offset_of};
use crate::authoring::near::{nearest, nearest_file};
use crate::authoring::starter::doctype;
use crate::authoring::vocabulary::APP;
use crate::authoring::{Diagnostic, Severity, source_of};
use crate::template::{Findings, NAMESPACE, Template};
use crate::xml::Document;
use crate::{Place, smil};

/// A composer falls back on another input for these, but the template does not say what its author meant.
const ERRORS_FOR_AUTHORS: [&str; 1] = ["app-unsuitable"];
const TYPOGRAPHIC_QUOTES: [char; 7] = ['“', '”', '‘', '’', '„', '«', '»'];

fn remedy(code: &str) -> &'static str {
    match code {
        "address-invalid" => "Write a phone number, such as +15555550100, a short code or an e-mail address.",
        "limit-exceeded" => "Make it smaller, or split it into several templates.",
        "template-encrypted" => "Use the file without its encryption.",
        _ => "Correct it, or remove it.",
    }
}

impl Check<'_> {
    pub(super) fn take_findings(&mut self, findings: Findings) {
        for problem in findings.errors {
            self.error(problem);
        }
        for problem in findings.warnings {
            let is_error = ERRORS_FOR_AUTHORS.contains(&problem.code);
            self.note(if is_error { Severity::Error } else { Severity::Warning }, problem);
        }
    }

    pub(super) fn explain(&mut self, template: Option<&Template>) {
        let mut found = std::mem::take(&mut self.found);
        for diagnostic in &mut found {
            if diagnostic.problem.fix.is_none() {
                diagnostic.problem = diagnostic.problem.clone().fix(remedy(diagnostic.problem.code));
            }
            self.locate(diagnostic);
            match diagnostic.problem.code {
                "missing-file" => self.explain_missing(diagnostic, template),
                "xml-typographic-quotes" => drop(self.straighten(diagnostic)),
                _ => drop(self.mtd.and_then(|mtd| mend_definition(diagnostic, mtd))),
            }
        }
        // A file that a misspelt name was meant for is not unused, and a step's own fault says more.
        let meant: Vec<String> = found.iter().map(|own| own.detail("suggestion").into()).collect();
        found.retain(|own| {
            !matches!(own.problem.code, "file-unused" | "answer-unshown")
                || !meant.iter().any(|name| name == own.detail("name"))
        });
        self.found = found;
    }

    /// A fault of a whole file stands where the file is referred to, or else at its start.
    fn locate(&self, diagnostic: &mut Diagnostic) {
        let place = &diagnostic.problem.place;
        let first = || self.package.files.get(self.package.definition().ok().flatten().unwrap_or(0));
        let file = place.file.clone().or_else(|| Some(first()?.name.clone()));
        let referrer =
            place.file.as_deref().filter(|_| place.line.is_none()).and_then(|own| self.referrer(own));
        let own =
            Place { file, line: place.line.or(Some(1)), column: place.column.or(Some(1)), ..place.clone() };
        if let Some(name) =
            own.file.as_ref().filter(|_| referrer.is_some() && diagnostic.detail("name").is_empty())
        {
            let (sentence, fix) = (&diagnostic.problem.message, diagnostic.problem.fix.clone());
            diagnostic.reword(&format!("{{name}}: {sentence}"), &fix.unwrap_or_default(), &[("name", name)]);
        }
        diagnostic.problem = diagnostic.problem.clone().at(&referrer.unwrap_or(own));
    }

    fn referrer(&self, file: &str) -> Option<Place> {
        let names = self.file_names();
        let means = |value: &str| {
            names.find(value).ok().flatten().is_some_and(|at| self.package.files[at].name == file)
        };
        [self.smil, self.mtd].into_iter().flatten().find_map(|document| {
            let attributes = document.root.descendants().into_iter().flat_map(|element| &element.attributes);
            let mut references =
                attributes.filter(|own| matches!(&*own.name, "src" | "target-name" | "content"));
            references.find(|own| means(&own.value)).map(|own| document.place(own.range.start))
        })
    }

    fn explain_missing(&self, diagnostic: &mut Diagnostic, template: Option<&Template>) {
        let name = diagnostic.detail("name").to_owned();
        let place = diagnostic.problem.place.clone();
        let document =
            [self.smil, self.mtd].into_iter().flatten().find(|own| Some(&own.file) == place.file.as_ref());
        // Found by its line, since the presentation was read with the spaces round its values taken out.
        let written = document.and_then(|document| {
            let mut references = smil::references(document).into_iter().filter(|(_, src)| *src == name);
            let on_line =
                references.find(|(own, _)| document.place_of_attribute(own, "src").line == place.line);
            Some((document, on_line?.0))
        });
        let files = self.package.files.iter().map(|file| file.name.as_str());
        let objects = template.iter().flat_map(|own| &own.objects).map(|object| object.source_name.as_str());
        let in_smil = self.smil.is_some_and(|own| Some(&own.file) == place.file.as_ref());
        let is_source =
            |own: &str| [self.smil, self.mtd].into_iter().flatten().any(|document| document.file == own);
        let candidates: Vec<&str> = objects.chain(files).filter(|own| !(in_smil && is_source(own))).collect();
        // Of photo1 and photo2, a slip more likely stands for the one that nothing shows yet.
        let references = self.smil.map(smil::references).unwrap_or_default();
        let unshown = candidates.iter().copied().filter(|own| !references.iter().any(|(_, src)| src == own));
        let suggestion =
            nearest_file(&name, unshown).or_else(|| nearest_file(&name, candidates.iter().copied()));
        match suggestion {
            Some(suggestion) => diagnostic.suggest(suggestion),
            None if name.contains("://") => {
                let fix =
                    "Add a copy of the file, named as the address ends, so that it need not be fetched.";
                diagnostic.problem = diagnostic.problem.clone().fix(fix);
            }
            None if in_smil => {
                let fix = "Add the file, add a step with this target-name, or correct the name.";
                diagnostic.problem = diagnostic.problem.clone().fix(fix);
            }
            None => {}
        }
        let Some((document, element)) = written else { return };
        if let Some(suggestion) = suggestion {
            diagnostic.offer_value(document, element, "src", suggestion);
        }
        if in_smil {
            let label = format!("Remove this <{}>", element.name);
            diagnostic.offer_in(&label, document, [Markup(document).remove(element)]);
        }
    }

    fn straighten(&self, diagnostic: &mut Diagnostic) -> Option<()> {
        let place = &diagnostic.problem.place;
        let file = self.package.files.iter().find(|file| Some(&file.name) == place.file.as_ref())?;
        let source = source_of(file)?;
        let start = offset_of(&source, place)?;
        // The closing quote is the first that the end of an attribute follows: the others are apostrophes.
        let line = source[start..].lines().next()?;
        let mut quotes = line.match_indices(|c| TYPOGRAPHIC_QUOTES.contains(&c) || c == '"');
        let opening = quotes.next()?;
        let ends = |(at, quote): &(usize, &str)| {
            line[at + quote.len()..].chars().next().is_none_or(|next| " \t/>".contains(next))
        };
        let splice = |(at, quote): (usize, &str)| (start + at..start + at + quote.len(), "\"".into());
        let splices = vec![splice(opening), splice(quotes.find(ends)?)];
        diagnostic.offer("Use straight quotes", &file.name, &source, splices);
        Some(())
    }
}

fn mend_definition(diagnostic: &mut Diagnostic, mtd: &Document) -> Option<()> {
    let root = &mtd.root;
    match diagnostic.problem.code {
        "mtd-no-doctype" => {
            let line = doctype(diagnostic.detail("expected")) + "\n";
            diagnostic.offer_in("Add the DOCTYPE", mtd, [(root.range.start..root.range.start, line)]);
        }
        "mtd-no-namespace" if !mtd.source.contains("xmlns=") => {
            diagnostic.offer_in(
                "Add the namespace",
                mtd,
                Markup(mtd).set_attribute(root, "xmlns", Some(NAMESPACE)),
            );
        }
        "app-unknown" | "app-unsuitable" => {
            let element = element_at(mtd, &diagnostic.problem.place)?;
            let written = element.attribute("app")?;
            let meant =
                nearest(written, APP.values.iter().copied()).filter(|own| !own.eq_ignore_ascii_case(written));
            let app = meant.map_or_else(|| diagnostic.detail("suited").to_owned(), Into::into);
            match meant {
                Some(meant) => diagnostic.suggest(meant),
                None => {
                    diagnostic.problem =
                        diagnostic.problem.clone().fix("Write app=\"{suited}\", or change the target-type.")
                }
            }
            diagnostic.offer_value(mtd, element, "app", &app);
        }
        _ => {}
    }
    Some(())
}
