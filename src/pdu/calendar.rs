//! Seconds since 1970 as a date.

/// In UTC, such as `2024-02-29T12:00:00Z`.
pub fn date_time(seconds: u64) -> String {
    const DAYS_IN_400_YEARS: u64 = 146_097;
    let (days, time) = (seconds / 86_400, seconds % 86_400);
    let (mut year, mut day) = (1970 + days / DAYS_IN_400_YEARS * 400, days % DAYS_IN_400_YEARS);
    let leap = |year: u64| {
        u64::from(year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400)))
    };
    while day >= 365 + leap(year) {
        day -= 365 + leap(year);
        year += 1;
    }
    let mut month = 1;
    for length in [31, 28 + leap(year), 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day < length {
            break;
        }
        day -= length;
        month += 1;
    }
    format!("{year}-{month:02}-{:02}T{:02}:{:02}:{:02}Z", day + 1, time / 3600, time / 60 % 60, time % 60)
}

#[cfg(test)]
mod tests {
    #[test]
    fn dates_round_leap_days() {
        assert_eq!(super::date_time(0), "1970-01-01T00:00:00Z");
        assert_eq!(super::date_time(1_709_208_000), "2024-02-29T12:00:00Z");
        assert_eq!(super::date_time(1_735_689_599), "2024-12-31T23:59:59Z");
        assert_eq!(super::date_time(4_107_542_400), "2100-03-01T00:00:00Z");
    }
}
