"""Files that hold other files: .zip and .gz, and the zip inside a workbook or a Gekko bank."""
