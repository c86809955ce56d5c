use crate::error::{Error, Result};

/// A large vector of zeros, on huge pages where the system has them: touching fresh memory 4 KiB at a time costs
/// several times more than computing what goes into it.
pub fn zeroed<T: bytemuck::Zeroable>(length: usize) -> Result<Vec<T>> {
    let bytes = length.saturating_mul(size_of::<T>());
    let mut values = bytemuck::try_zeroed_vec::<T>(length).map_err(|()| Error::TooLarge { bytes: bytes as u64 })?;
    advise_huge_pages(&mut values);
    Ok(values)
}

#[cfg(target_os = "linux")]
fn advise_huge_pages<T>(values: &mut [T]) {
    const HUGE_PAGE: usize = 2 << 20;
    let start = values.as_mut_ptr().cast::<u8>();
    let skipped = start.align_offset(HUGE_PAGE);
    let length = size_of_val(values).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: the range lies within `values`, and this advice changes no content. If it is refused, pages stay small.
        unsafe { libc::madvise(start.add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn advise_huge_pages<T>(_values: &mut [T]) {}
