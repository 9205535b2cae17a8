//! A sheet zipped with the files that run it: a SCORM 1.2 package, or a Gradescope autograder.

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    document::{Document, Work, id_from},
    exercise::Examiner,
    formats::zip,
    markup::escape,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Package {
    Scorm,
    Gradescope,
}

/// `site` is the site's own files that the package needs. `static/js/packages.ts` lists them.
pub fn write(package: Package, document: &Document, site: &[(String, Vec<u8>)]) -> Result<Vec<u8>> {
    let Work::Exercises(sheet) = &document.work else {
        return Err(Error::invalid("This document holds no exercise."));
    };
    // A fault must show now, and not when the first student hands in.
    for (exercise, number) in sheet.exercises().zip(1..) {
        Examiner::new(exercise.clone()).map_err(|error| error.within(&format!("exercise {number}")))?;
    }
    let written = Document { about: document.about.clone(), work: Work::Exercises(sheet.unanswered()) }.write();
    let mut files = vec![("sheet.json", written.as_bytes())];
    files.extend(site.iter().map(|(path, bytes)| (path.as_str(), &bytes[..])));
    match package {
        Package::Scorm => {
            files.push(("index.html", include_bytes!("../../../static/packages/scorm.html")));
            let manifest = manifest(&document.about.title, &id_from(&written), files.iter().map(|(path, _)| *path));
            zip::write([("imsmanifest.xml", manifest.as_bytes())].into_iter().chain(files))
        }
        Package::Gradescope => {
            files.push(("setup.sh", include_bytes!("../../../static/packages/setup.sh")));
            files.push(("run_autograder", include_bytes!("../../../static/packages/run_autograder")));
            files.push(("package.json", b"{ \"type\": \"module\" }\n"));
            zip::write(files)
        }
    }
}

fn manifest<'p>(title: &str, id: &str, paths: impl Iterator<Item = &'p str>) -> String {
    let title = escape(if title.is_empty() { "Exercises" } else { title });
    let files: String = paths.map(|path| format!("      <file href=\"{}\"/>\n", escape(path))).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="logical-piano-{id}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="exercises" identifierref="sheet">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="sheet" type="webcontent" adlcp:scormtype="sco" href="index.html">
{files}    </resource>
  </resources>
</manifest>
"#
    )
}
