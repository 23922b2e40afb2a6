//! Camera, microphone, files and canvas.
