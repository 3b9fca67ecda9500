//! LibreOffice, as an independent reader of the files that Saldo writes.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

const ALWAYS_RECALCULATE: &str = r#"<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>"#;

/// Opens a scratch file and saves it with this ending. Gives the new file's path.
pub fn converted(file: &str, ending: &str, options: &[&str]) -> PathBuf {
    let folder = Path::new(file).parent().unwrap();
    std::fs::create_dir_all(folder.join("profile/user")).unwrap();
    std::fs::write(folder.join("profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE).unwrap();
    let profile = format!("-env:UserInstallation=file://{}/profile", folder.display());
    let saved = folder.join("out").join(Path::new(file).with_extension(ending).file_name().unwrap());
    // It exits with success even if it cannot open the file.
    _ = std::fs::remove_file(&saved);
    // Even with a profile each, instances share the installation's cache of extensions.
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock();
    let output = Command::new("soffice")
        .args([&profile, "--headless"])
        .args(options)
        .args(["--convert-to", ending, "--outdir"])
        .arg(folder.join("out"))
        .arg(file)
        .output()
        .expect("LibreOffice is needed; scripts/test installs it");
    assert!(output.status.success() && saved.exists(), "{output:?}");
    saved
}
