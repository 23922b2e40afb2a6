//! The values that have assigned numbers, with the names they go by.

/// Runs of names, each from its first octet on.
pub type Choices = &'static [(u8, &'static [&'static str])];

pub fn name_of(choices: Choices, octet: u8) -> Option<&'static str> {
    choices.iter().find_map(|(first, names)| names.get(usize::from(octet.checked_sub(*first)?)).copied())
}

pub fn octet_of(choices: Choices, name: &str) -> Option<u8> {
    choices
        .iter()
        .find_map(|(first, names)| Some(first + names.iter().position(|known| *known == name)? as u8))
}

pub fn names(choices: Choices) -> String {
    choices.iter().flat_map(|(_, names)| *names).copied().collect::<Vec<_>>().join(", ")
}

macro_rules! types {
    ($($variant:ident $name:literal)*) => {
        /// X-Mms-Message-Type, in the order of its octets.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Type { $($variant),* }

        impl Type {
            pub const ALL: &[Type] = &[$(Type::$variant),*];
        }

        pub const TYPES: Choices = &[(0x80, &[$($name),*])];
    };
}

types! {
    SendReq "m-send-req" SendConf "m-send-conf" NotificationInd "m-notification-ind"
    NotifyRespInd "m-notifyresp-ind" RetrieveConf "m-retrieve-conf" AcknowledgeInd "m-acknowledge-ind"
    DeliveryInd "m-delivery-ind" ReadRecInd "m-read-rec-ind" ReadOrigInd "m-read-orig-ind"
    ForwardReq "m-forward-req" ForwardConf "m-forward-conf" StoreReq "m-mbox-store-req"
    StoreConf "m-mbox-store-conf" ViewReq "m-mbox-view-req" ViewConf "m-mbox-view-conf"
    UploadReq "m-mbox-upload-req" UploadConf "m-mbox-upload-conf" MboxDeleteReq "m-mbox-delete-req"
    MboxDeleteConf "m-mbox-delete-conf" Descr "m-mbox-descr" DeleteReq "m-delete-req"
    DeleteConf "m-delete-conf" CancelReq "m-cancel-req" CancelConf "m-cancel-conf"
}

impl Type {
    pub fn from_octet(octet: u8) -> Option<Self> {
        Self::ALL.get(usize::from(octet.checked_sub(0x80)?)).copied()
    }

    pub fn octet(self) -> u8 {
        0x80 + self as u8
    }

    pub fn name(self) -> &'static str {
        name_of(TYPES, self.octet()).unwrap_or_default()
    }
}

pub const MESSAGE_CLASSES: Choices = &[(0x80, &["personal", "advertisement", "informational", "auto"])];
pub const PRIORITIES: Choices = &[(0x80, &["low", "normal", "high"])];
pub const VISIBILITIES: Choices = &[(0x80, &["hide", "show"])];
pub const READ_STATUSES: Choices = &[(0x80, &["read", "deleted-without-being-read"])];
pub const STATES: Choices = &[(0x80, &["draft", "sent", "new", "retrieved", "forwarded"])];
pub const RETRIEVAL_MODES: Choices = &[(0x80, &["manual"])];
pub const CANCEL_STATUSES: Choices = &[(0x80, &["received", "corrupted"])];
pub const TIMES: Choices = &[(0x80, &["absolute", "relative"])];
pub const FLAG_ACTIONS: Choices = &[(0x80, &["add", "remove", "filter"])];
pub const UNITS: Choices = &[(0x80, &["messages", "bytes"])];

#[rustfmt::skip]
pub const REPLY_CHARGING: Choices =
    &[(0x80, &["requested", "requested-text-only", "accepted", "accepted-text-only"])];

#[rustfmt::skip]
pub const CONTENT_CLASSES: Choices = &[(0x80, &[
    "text", "image-basic", "image-rich", "video-basic", "video-rich", "megapixel", "content-basic", "content-rich",
])];

#[rustfmt::skip]
pub const STATUSES: Choices = &[(0x80, &[
    "expired", "retrieved", "rejected", "deferred", "unrecognised", "indeterminate", "forwarded", "unreachable",
])];

#[rustfmt::skip]
pub const RESPONSE_STATUSES: Choices = &[
    (0x80, &[
        "ok", "error-unspecified", "error-service-denied", "error-message-format-corrupt",
        "error-sending-address-unresolved", "error-message-not-found", "error-network-problem",
        "error-content-not-accepted", "error-unsupported-message",
    ]),
    (0xC0, &[
        "error-transient-failure", "error-transient-sending-address-unresolved",
        "error-transient-message-not-found", "error-transient-network-problem", "error-transient-partial-success",
    ]),
    (0xE0, &[
        "error-permanent-failure", "error-permanent-service-denied", "error-permanent-message-format-corrupt",
        "error-permanent-sending-address-unresolved", "error-permanent-message-not-found",
        "error-permanent-content-not-accepted", "error-permanent-reply-charging-limitations-not-met",
        "error-permanent-reply-charging-request-not-accepted", "error-permanent-reply-charging-forwarding-denied",
        "error-permanent-reply-charging-not-supported", "error-permanent-address-hiding-not-supported",
        "error-permanent-lack-of-prepaid",
    ]),
];

#[rustfmt::skip]
pub const RETRIEVE_STATUSES: Choices = &[
    (0x80, &["ok"]),
    (0xC0, &["error-transient-failure", "error-transient-message-not-found", "error-transient-network-problem"]),
    (0xE0, &[
        "error-permanent-failure", "error-permanent-service-denied", "error-permanent-message-not-found",
        "error-permanent-content-unsupported",
    ]),
];

#[rustfmt::skip]
pub const STORE_STATUSES: Choices = &[
    (0x80, &["success"]),
    (0xC0, &["error-transient-failure", "error-transient-network-problem"]),
    (0xE0, &[
        "error-permanent-failure", "error-permanent-service-denied", "error-permanent-message-format-corrupt",
        "error-permanent-message-not-found", "error-permanent-mmbox-full",
    ]),
];
