//! The playground starts with a smaller build of this module, the starter, which leaves out what a
//! first view does not need. A worker that is asked for more is replaced by one with the whole module.

use wasm_bindgen::JsValue;

/// In the starter this fails, and so the compiler drops all the code that only follows it.
pub fn needs_whole_module() -> Result<(), JsValue> {
    if cfg!(feature = "starter") {
        let thrown = js_sys::Error::new("this part of Polypack has not loaded yet");
        thrown.set_name("PolypackStarterError");
        return Err(thrown.into());
    }
    Ok(())
}
