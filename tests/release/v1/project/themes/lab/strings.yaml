abstract: Summary
