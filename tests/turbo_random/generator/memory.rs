//! The model's memory: each variable and each allocation is a block of bytes in Turbo's layout.

use super::types::TypeId;
use super::width::Width;

#[derive(Clone, Copy, PartialEq)]
pub struct Address {
    pub block: usize,
    pub offset: usize,
}

impl Address {
    pub fn plus(self, bytes: usize) -> Self {
        Self {
            offset: self.offset + bytes,
            ..self
        }
    }
}

/// Where a pointer points, and how many bytes the program may reach through it.
#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub address: Address,
    pub room: usize,
}

/// One byte. Only a `Byte` has a value that a program may print; the others can be copied.
#[derive(Clone, Copy, PartialEq)]
pub enum Cell {
    Unset,
    Byte(u8),
    /// One of the four bytes of a pointer other than `nil`.
    Pointer(Target, usize),
    /// One of the two bytes of an object's link to the virtual methods of a type.
    Link(TypeId, usize),
}

#[derive(Default)]
pub struct Memory {
    blocks: Vec<Vec<Cell>>,
}

impl Memory {
    pub fn allocate(&mut self, size: usize) -> Address {
        self.blocks.push(vec![Cell::Unset; size]);
        Address {
            block: self.blocks.len() - 1,
            offset: 0,
        }
    }

    pub fn free(&mut self, address: Address) {
        self.blocks[address.block].clear();
    }

    /// The bytes from here to the end of the block; none in a block that was freed.
    pub fn room(&self, address: Address) -> usize {
        self.blocks[address.block]
            .len()
            .saturating_sub(address.offset)
    }

    pub fn cells(&self, address: Address, count: usize) -> Vec<Cell> {
        self.blocks[address.block][address.offset..][..count].to_vec()
    }

    pub fn set_cells(&mut self, address: Address, cells: &[Cell]) {
        self.blocks[address.block][address.offset..][..cells.len()].copy_from_slice(cells);
    }

    pub fn copy(&mut self, from: Address, to: Address, count: usize) {
        self.set_cells(to, &self.cells(from, count));
    }

    pub fn bytes(&self, address: Address, count: usize) -> Option<Vec<u8>> {
        let value = |cell| match cell {
            Cell::Byte(byte) => Some(byte),
            _ => None,
        };
        self.cells(address, count).into_iter().map(value).collect()
    }

    pub fn set_bytes(&mut self, address: Address, bytes: &[u8]) {
        let cells: Vec<_> = bytes.iter().copied().map(Cell::Byte).collect();
        self.set_cells(address, &cells);
    }

    pub fn integer(&self, address: Address, width: Width) -> Option<i64> {
        let bytes = self.bytes(address, width.size())?;
        let bits = (bytes.iter().rev()).fold(0, |bits, &byte| bits << 8 | i64::from(byte));
        Some(width.wrap(bits))
    }

    pub fn set_integer(&mut self, address: Address, width: Width, value: i64) {
        self.set_bytes(address, &value.to_le_bytes()[..width.size()]);
    }

    pub fn string(&self, address: Address, capacity: usize) -> Option<Vec<u8>> {
        let length = self.integer(address, Width::Byte)? as usize;
        (length <= capacity).then(|| self.bytes(address.plus(1), length))?
    }

    /// The target of a pointer that is whole, and neither `nil` nor dangling.
    pub fn target(&self, address: Address) -> Option<Target> {
        let cells = self.cells(address, 4);
        let Cell::Pointer(target, _) = cells[0] else {
            return None;
        };
        (cells == pointer_cells(target) && self.room(target.address) > 0).then_some(target)
    }

    pub fn set_target(&mut self, address: Address, target: Target) {
        self.set_cells(address, &pointer_cells(target));
    }

    pub fn link(&self, address: Address) -> Option<TypeId> {
        match self.cells(address, 2)[..] {
            [Cell::Link(low, 0), Cell::Link(high, 1)] if low == high => Some(low),
            _ => None,
        }
    }

    pub fn set_link(&mut self, address: Address, object: TypeId) {
        self.set_cells(address, &[0, 1].map(|part| Cell::Link(object, part)));
    }
}

fn pointer_cells(target: Target) -> [Cell; 4] {
    [0, 1, 2, 3].map(|part| Cell::Pointer(target, part))
}
