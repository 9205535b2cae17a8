mod doors;
mod editing;
mod imports;
mod texts;
