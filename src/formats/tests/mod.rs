mod doors;
mod imports;
mod texts;
