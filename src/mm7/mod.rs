//! An M-Send.req as an MM7 SubmitReq, and the answer as an M-Send.conf.
