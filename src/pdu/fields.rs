//! Every header field. Reading, writing, the rules of each PDU type and the TypeScript types all come from
//! this table.

use super::choices::{self as c, Choices, Type};

/// How a value is encoded (section 7.3).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    YesNo,
    Choice(Choices),
    /// A choice, or any token.
    Class,
    Version,
    /// The code of another field.
    FieldName,
    Integer,
    Long,
    /// Seconds since 1970.
    Date,
    Text,
    /// Text that declares its charset unless it is ASCII.
    Encoded,
    /// Text that always declares its charset.
    Subject,
    Sender,
    /// One of the choices, which says what the value after it means.
    Tagged(Choices, &'static Form),
    /// A sequence number, and then the value.
    Numbered(&'static Form),
    Element,
    /// Held by [`super::Pdu`] itself, or only a name for X-Mms-Attributes.
    Structural,
}

const TIME: Form = Form::Tagged(c::TIMES, &Form::Long);
const AMOUNT: Form = Form::Tagged(c::UNITS, &Form::Integer);

pub struct Row {
    pub field: Field,
    /// With its top bit set, as on the wire.
    pub octet: u8,
    /// Without the `X-Mms-` that a leading hyphen stands for.
    pub short_name: &'static str,
    /// The property in JavaScript.
    pub key: &'static str,
    pub form: Form,
    pub repeats: bool,
    /// Bit sets of [`Type`].
    pub mandatory_in: u32,
    /// When set, this row stands in for the plain one of the same code in these types.
    pub only_in: u32,
}

macro_rules! fields {
    ($($code:literal $field:ident $key:literal $name:literal $form:expr
        $(, repeats $repeats:literal)? $(, mandatory [$($mandatory:ident)*])? $(, only [$($only:ident)*])?;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Field { $($field),* }

        pub const ROWS: &[Row] = {
            use Form::*;
            &[$(Row {
                field: Field::$field,
                octet: $code | 0x80,
                short_name: $name,
                key: $key,
                form: $form,
                repeats: false $(|| $repeats)?,
                mandatory_in: 0 $($(| 1 << Type::$mandatory as u32)*)?,
                only_in: 0 $($(| 1 << Type::$only as u32)*)?,
            }),*]
        };
    };
}

// In the order of writing, which is that of the standard's tables.
fields! {
    0x0C MessageType "type" "-Message-Type" Structural;
    0x18 TransactionId "transactionId" "-Transaction-Id" Text, mandatory [
        SendReq SendConf NotificationInd NotifyRespInd AcknowledgeInd ForwardReq ForwardConf StoreReq StoreConf
        ViewReq ViewConf UploadReq UploadConf MboxDeleteReq MboxDeleteConf DeleteReq DeleteConf CancelReq CancelConf];
    0x0D Version "version" "-MMS-Version" Version, mandatory [
        SendReq SendConf NotificationInd NotifyRespInd RetrieveConf AcknowledgeInd DeliveryInd ReadRecInd ReadOrigInd
        ForwardReq ForwardConf StoreReq StoreConf ViewReq ViewConf UploadReq UploadConf MboxDeleteReq MboxDeleteConf
        DeleteReq DeleteConf CancelReq CancelConf];
    0x12 ResponseStatus "responseStatus" "-Response-Status" Choice(c::RESPONSE_STATUSES),
        mandatory [SendConf ForwardConf ViewConf];
    0x12 ResponseStatuses "responseStatuses" "-Response-Status" Numbered(&Choice(c::RESPONSE_STATUSES)),
        repeats true, mandatory [MboxDeleteConf DeleteConf], only [MboxDeleteConf DeleteConf];
    0x13 ResponseText "responseText" "-Response-Text" Encoded;
    0x13 ResponseTexts "responseTexts" "-Response-Text" Numbered(&Encoded), repeats true, only [MboxDeleteConf DeleteConf];
    0x0B MessageId "messageId" "Message-ID" Text, mandatory [DeliveryInd ReadRecInd ReadOrigInd];
    0x05 Date "date" "Date" Date, mandatory [RetrieveConf DeliveryInd ReadOrigInd];
    0x09 From "from" "From" Sender, mandatory [SendReq ForwardReq ReadRecInd ReadOrigInd];
    0x20 PreviouslySentBy "previouslySentBy" "-Previously-Sent-By" Numbered(&Encoded), repeats true;
    0x21 PreviouslySentDate "previouslySentDate" "-Previously-Sent-Date" Numbered(&Date), repeats true;
    0x17 To "to" "To" Encoded, repeats true, mandatory [DeliveryInd ReadRecInd ReadOrigInd];
    0x02 Cc "cc" "Cc" Encoded, repeats true;
    0x01 Bcc "bcc" "Bcc" Encoded, repeats true;
    0x16 Subject "subject" "Subject" Subject;
    0x0A MessageClass "messageClass" "-Message-Class" Class, mandatory [NotificationInd];
    0x0E MessageSize "messageSize" "-Message-Size" Long, mandatory [NotificationInd];
    0x08 Expiry "expiry" "-Expiry" TIME, mandatory [NotificationInd];
    0x07 DeliveryTime "deliveryTime" "-Delivery-Time" TIME;
    0x0F Priority "priority" "-Priority" Choice(c::PRIORITIES);
    0x14 SenderVisibility "senderVisibility" "-Sender-Visibility" Choice(c::VISIBILITIES);
    0x15 Status "status" "-Status" Choice(c::STATUSES), mandatory [NotifyRespInd DeliveryInd];
    0x36 StatusText "statusText" "-Status-Text" Encoded;
    0x1B ReadStatus "readStatus" "-Read-Status" Choice(c::READ_STATUSES), mandatory [ReadRecInd ReadOrigInd];
    0x11 ReportAllowed "reportAllowed" "-Report-Allowed" YesNo;
    0x06 DeliveryReport "deliveryReport" "-Delivery-Report" YesNo;
    0x10 ReadReport "readReport" "-Read-Report" YesNo;
    0x22 Store "store" "-Store" YesNo;
    0x27 Stored "stored" "-Stored" YesNo;
    0x23 MmState "mmState" "-MM-State" Choice(c::STATES);
    0x23 MmStates "mmStates" "-MM-State" Choice(c::STATES), repeats true, only [ViewReq ViewConf];
    0x24 MmFlags "mmFlags" "-MM-Flags" Tagged(c::FLAG_ACTIONS, &Encoded), repeats true;
    0x1C ReplyCharging "replyCharging" "-Reply-Charging" Choice(c::REPLY_CHARGING);
    0x1D ReplyChargingDeadline "replyChargingDeadline" "-Reply-Charging-Deadline" TIME;
    0x1F ReplyChargingSize "replyChargingSize" "-Reply-Charging-Size" Long;
    0x1E ReplyChargingId "replyChargingId" "-Reply-Charging-ID" Text;
    0x19 RetrieveStatus "retrieveStatus" "-Retrieve-Status" Choice(c::RETRIEVE_STATUSES);
    0x1A RetrieveText "retrieveText" "-Retrieve-Text" Encoded;
    0x31 DistributionIndicator "distributionIndicator" "-Distribution-Indicator" YesNo;
    0x32 ElementDescriptor "elementDescriptor" "-Element-Descriptor" Element;
    0x34 RecommendedRetrievalMode "recommendedRetrievalMode" "-Recommended-Retrieval-Mode" Choice(c::RETRIEVAL_MODES);
    0x35 RecommendedRetrievalModeText "recommendedRetrievalModeText" "-Recommended-Retrieval-Mode-Text" Encoded;
    0x37 ApplicId "applicId" "-Applic-ID" Text;
    0x38 ReplyApplicId "replyApplicId" "-Reply-Applic-ID" Text;
    0x39 AuxApplicInfo "auxApplicInfo" "-Aux-Applic-Info" Text;
    0x3A ContentClass "contentClass" "-Content-Class" Choice(c::CONTENT_CLASSES);
    0x3B DrmContent "drmContent" "-DRM-Content" YesNo;
    0x3C AdaptationAllowed "adaptationAllowed" "-Adaptation-Allowed" YesNo;
    0x3D ReplaceId "replaceId" "-Replace-ID" Text;
    0x3E CancelId "cancelId" "-Cancel-ID" Text, mandatory [CancelReq];
    0x3F CancelStatus "cancelStatus" "-Cancel-Status" Choice(c::CANCEL_STATUSES);
    0x03 ContentLocation "contentLocation" "-Content-Location" Text, mandatory [NotificationInd ForwardReq StoreReq];
    0x03 ContentLocations "contentLocations" "-Content-Location" Text, repeats true,
        mandatory [MboxDeleteReq DeleteReq], only [ViewReq ViewConf MboxDeleteReq DeleteReq];
    0x03 FailedLocations "failedLocations" "-Content-Location" Numbered(&Text), repeats true,
        only [MboxDeleteConf DeleteConf];
    0x25 StoreStatus "storeStatus" "-Store-Status" Choice(c::STORE_STATUSES), mandatory [StoreConf UploadConf];
    0x26 StoreStatusText "storeStatusText" "-Store-Status-Text" Encoded;
    0x2F Start "startIndex" "-Start" Integer;
    0x33 Limit "limit" "-Limit" Integer;
    0x28 Attributes "attributes" "-Attributes" FieldName, repeats true;
    0x29 Totals "totals" "-Totals" YesNo;
    0x2B Quotas "quotas" "-Quotas" YesNo;
    0x2A MboxTotals "mboxTotals" "-Mbox-Totals" AMOUNT, repeats true;
    0x2C MboxQuotas "mboxQuotas" "-Mbox-Quotas" AMOUNT, repeats true;
    0x2D MessageCount "messageCount" "-Message-Count" Integer;
    0x2E Content "content" "Content" Structural;
    0x30 AdditionalHeaders "additionalHeaders" "Additional-headers" Structural;
    0x04 ContentType "contentType" "Content-Type" Structural, mandatory [SendReq RetrieveConf ViewConf UploadReq];
}

impl Field {
    /// The field that `octet` names in a PDU of this type.
    pub fn of(octet: u8, kind: Type) -> Option<Self> {
        let applies = |row: &&Row| row.octet == octet && (row.only_in == 0 || kind.is_in(row.only_in));
        ROWS.iter().rfind(applies).map(|row| row.field)
    }

    pub fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    /// As the standard spells it.
    pub fn name(self) -> String {
        let name = self.row().short_name;
        [if name.starts_with('-') { "X-Mms" } else { "" }, name].concat()
    }

    pub fn choices(self) -> Choices {
        self.row().form.choices()
    }
}

impl Form {
    /// Empty unless its values have assigned numbers.
    pub const fn choices(self) -> Choices {
        match self {
            Form::Choice(choices) => choices,
            Form::Class => c::MESSAGE_CLASSES,
            _ => &[],
        }
    }
}

impl Type {
    pub fn is_in(self, set: u32) -> bool {
        set >> self as u32 & 1 == 1
    }
}
