//! Bytes in and out: picked files, downloads, the clipboard and the network.

use std::time::Duration;

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::{JsCast, JsValue, wasm_bindgen};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, ClipboardItem, File, FileList, HtmlAnchorElement, HtmlElement, Url};

use super::{sleep, spawn};

/// The id of the page's one field for files.
pub const FILE_INPUT: &str = "file-input";

/// Opens the dialog that chooses files.
pub fn pick() {
    if let Some(input) = document().get_element_by_id(FILE_INPUT) {
        input.unchecked_into::<HtmlElement>().click();
    }
}

pub fn listed(list: Option<FileList>) -> Vec<File> {
    list.map_or(Vec::new(), |list| (0..list.length()).filter_map(|at| list.get(at)).collect())
}

pub fn of_text(name: &str, text: &str) -> Option<File> {
    File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), name).ok()
}

/// The byte-order mark makes Excel read the accents.
pub fn download_csv(name: &str, csv: &str) {
    download(&format!("{name}.csv"), "text/csv", ["\u{feff}", csv].concat().as_bytes());
}

pub async fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    Some(js_sys::Uint8Array::new(&JsFuture::from(blob.array_buffer()).await.ok()?).to_vec())
}

pub fn download(name: &str, kind: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    if let Ok(blob) = Blob::new_with_u8_array_sequence_and_options(&parts, &options) {
        download_blob(name, &blob);
    }
}

pub fn download_blob(name: &str, blob: &Blob) {
    const TIME_TO_START: Duration = Duration::from_secs(60);
    let (Ok(address), Ok(link)) = (Url::create_object_url_with_blob(blob), document().create_element("a")) else {
        return;
    };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    spawn(async move {
        sleep(TIME_TO_START).await;
        _ = Url::revoke_object_url(&address);
    });
}

/// Whether the browser took it; one on plain http has no clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !JsValue::from(&clipboard).is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// The same with formatting, for the programs that take it.
pub async fn copy_formatted(text: &str, html: &str) -> bool {
    let write = async {
        let forms = js_sys::Object::new();
        for (kind, content) in [("text/plain", text), ("text/html", html)] {
            let options = BlobPropertyBag::new();
            options.set_type(kind);
            let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&content.into()), &options).ok()?;
            js_sys::Reflect::set(&forms, &kind.into(), &blob).ok()?;
        }
        // It fails wherever there is no clipboard, too.
        let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&forms).ok()?;
        JsFuture::from(window().navigator().clipboard().write(&js_sys::Array::of1(&item))).await.ok()
    };
    write.await.is_some() || copy(text).await
}

/// The body of an address that the user agreed to fetch. Neither cookies nor this page's address go with the request.
pub async fn fetch(address: &str) -> Result<Blob, Option<u16>> {
    let options = web_sys::RequestInit::new();
    options.set_credentials(web_sys::RequestCredentials::Omit);
    let request = window().fetch_with_str_and_init(address, &options);
    let response: web_sys::Response = JsFuture::from(request).await.map_err(|_| None)?.unchecked_into();
    if !response.ok() {
        return Err(Some(response.status()));
    }
    Ok(JsFuture::from(response.blob().map_err(|_| None)?).await.map_err(|_| None)?.unchecked_into())
}

#[wasm_bindgen]
extern "C" {
    /// In `web/start.js`, which knows the build's folder.
    #[wasm_bindgen(catch, js_name = fetchText)]
    async fn fetch_text(name: &str) -> Result<JsValue, JsValue>;
}

/// One of the build's own `.txt` files, named without that ending.
pub async fn text_of_build(name: &str) -> Option<String> {
    fetch_text(name).await.ok()?.as_string()
}
