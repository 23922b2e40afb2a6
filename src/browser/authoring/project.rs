//! A package as plain data, which the studio holds and stores.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::template::{File, Package};
use crate::wsp::ContentType;
use crate::{Result, text};

#[derive(Serialize, Deserialize, Tsify)]
pub struct Project {
    files: Vec<ProjectFile>,
    /// The Content-Type of the message that the files came in, where it matters.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    label: Option<ProjectLabel>,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProjectFile {
    name: String,
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    data: Vec<u8>,
    /// Only a part of a message has these.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    label: Option<ProjectLabel>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    content_id: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    greeting: Option<bool>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct ProjectLabel {
    #[serde(rename = "type")]
    media_type: String,
    parameters: Vec<(String, String)>,
}

impl From<ContentType> for ProjectLabel {
    fn from(ContentType { media_type, parameters }: ContentType) -> Self {
        Self { media_type, parameters }
    }
}

impl From<ProjectLabel> for ContentType {
    fn from(ProjectLabel { media_type, parameters }: ProjectLabel) -> Self {
        Self { media_type, parameters }
    }
}

impl From<File> for ProjectFile {
    fn from(File { name, label, content_id, greeting, data }: File) -> Self {
        Self {
            name,
            data: data.into(),
            label: label.map(Into::into),
            content_id,
            greeting: greeting.then_some(true),
        }
    }
}

impl From<ProjectFile> for File {
    fn from(ProjectFile { name, data, label, content_id, greeting }: ProjectFile) -> Self {
        Self {
            name,
            data: data.into(),
            label: label.map(Into::into),
            content_id,
            greeting: greeting == Some(true),
        }
    }
}

impl From<Package> for Project {
    fn from(Package { files, content_type }: Package) -> Self {
        Self { files: files.into_iter().map(Into::into).collect(), label: content_type.map(Into::into) }
    }
}

impl Project {
    /// Loose files come in order of name, as a folder's do, so that both pack to the same bytes.
    pub fn into_package(mut self) -> Result<Package> {
        if self.files.iter().all(|file| file.label.is_none()) {
            self.files.sort_by_cached_key(|file| text::folded(&file.name));
        }
        let mut package = Package { files: Vec::new(), content_type: self.label.map(Into::into) };
        self.files.into_iter().try_for_each(|file| package.add(usize::MAX, file.into()))?;
        Ok(package)
    }
}
