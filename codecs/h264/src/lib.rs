//! Encodes H.264 baseline, for browsers whose WebCodecs is missing or will not keep to a low rate.

use rusty_h264_common::YuvFrame;
use rusty_h264_encoder::{Encoder, EncoderConfig, Preset};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct H264Encoder(Encoder);

#[wasm_bindgen]
impl H264Encoder {
    #[wasm_bindgen(constructor)]
    pub fn new(
        width: usize,
        height: usize,
        level: u8,
        bitrate: u32,
        frame_rate: f32,
    ) -> Result<Self, JsError> {
        let mut config = EncoderConfig::baseline(width, height);
        config.preset = Preset::Balanced;
        config.level_idc = level;
        config.bitrate = bitrate;
        config.framerate = frame_rate;
        // Rate control may stray 18 from here: a tenth of a bit a pixel goes with about 28.
        let bits_per_pixel = bitrate as f32 / frame_rate / (width * height) as f32;
        config.qp = (28.0 - 5.0 * (bits_per_pixel / 0.1).log2()).clamp(22.0, 33.0) as u8;
        // The caller says which frames are key frames.
        config.gop_size = u32::from(u16::MAX);
        Ok(Self(Encoder::new(config)?))
    }

    /// Takes I420 and gives the frame's units, each after a start code.
    pub fn encode(&mut self, planes: &[u8], key: bool) -> Result<Vec<u8>, JsError> {
        let &EncoderConfig { width, height, .. } = self.0.config();
        let (y, chroma) = planes.split_at(width * height);
        let (u, v) = chroma.split_at(chroma.len() / 2);
        if key {
            self.0.request_keyframe();
        }
        Ok(self.0.try_encode(&YuvFrame { width, height, y: y.into(), u: u.into(), v: v.into() })?)
    }
}
