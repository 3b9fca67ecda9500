//! WebAssembly's memory grows in small steps, each of which stops the program.

/// About how many times its own size a file takes to read, and then to work on.
const TIMES_A_FILE: u64 = 16;
const MOST: u64 = 256 << 20;

/// Grows it in one step, for files of so many bytes. What is never written to takes none of the machine's memory.
pub fn make_room_for(bytes: u64) {
    let mut room = Vec::<u8>::new();
    // Without so much room, it grows as it is needed.
    _ = room.try_reserve_exact(bytes.saturating_mul(TIMES_A_FILE).min(MOST) as usize);
    std::hint::black_box(&room);
}
