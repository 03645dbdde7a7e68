//! The error of an action, in a form that can be cloned.

use alloc::boxed::Box;
use core::error::Error;
use core::ops::Deref;

#[cfg(target_has_atomic = "ptr")]
type Pointer<T> = alloc::sync::Arc<T>;
#[cfg(not(target_has_atomic = "ptr"))]
type Pointer<T> = Box<T>;

/// Clones share the error. That takes atomics; on a target with none, they keep only its message.
pub struct ErrorSource(Pointer<dyn Error + Send + Sync>);

impl ErrorSource {
    pub(super) fn new(error: Box<dyn Error + Send + Sync>) -> Self {
        Self(error.into())
    }
}

impl Clone for ErrorSource {
    #[cfg(target_has_atomic = "ptr")]
    fn clone(&self) -> Self {
        Self(Pointer::clone(&self.0))
    }

    #[cfg(not(target_has_atomic = "ptr"))]
    fn clone(&self) -> Self {
        Self(alloc::format!("{}", self.0).into())
    }
}

impl Deref for ErrorSource {
    type Target = dyn Error + Send + Sync;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}
