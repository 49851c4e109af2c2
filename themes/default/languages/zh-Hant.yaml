# Chinese in traditional characters, as written in Taiwan. Model-translated, and not reviewed by anyone.
default_title: 學術成果
skip: 跳至正文
navigation: 網站
home: 全部文獻
generated: 由 coinsgen 生成。這裡的每條文獻都可以儲存到 Zotero。
thousands: ","
works: "{count} 篇文獻"
works_one: "{count} 篇文獻"
no_works: 這裡還沒有文獻。

# Lists
browse: 瀏覽
browse_lists: 列表
tag_title: 標籤「{name}」
people: 成員
people_former: 歷屆成員
years: 年份
types: 類型
tags: 標籤
untagged: 其他
other_works: 其他文獻
jump: 跳至
no_author: 佚名
home_page: 個人網頁
pagination: 分頁
page_number: 第 {number} 頁
previous: 上一頁
next: 下一頁
references: 參考文獻
download_all: 全部下載：
download_these: 下載本列表：
feed: Atom 訂閱

# Search
search: 搜尋
search_placeholder: 題名、作者、刊名…
search_filters: 篩選
facet_year: 年份
facet_type: 類型
facet_person: 作者
facet_tag: 標籤
facet_all: 全部
search_clear: 清除
search_count: 共 {total} 篇，找到 {count} 篇
search_none: 沒有符合條件的文獻。請減少關鍵詞或清除篩選條件。
search_more: 顯示更多
search_failed: 無法載入搜尋索引。
export: 匯出為
chart: "{first} 年至 {last} 年的年度文獻數"

# Dates
months: 1月, 2月, 3月, 4月, 5月, 6月, 7月, 8月, 9月, 10月, 11月, 12月
seasons: 春, 夏, 秋, 冬
quarter: 第{number}季度
date_month: "{year}年{month}"
date_day: "{year}年{month}{day}日"
day_range: "{first}–{last}"
date_approximate: 約{date}
year_bce: 前{year}
original_date: 初版 {date}
forthcoming: 即將發表
undated: 日期不詳

# An entry
untitled: 無題名
in: 載於 {title}
et_al: 等
more_authors: 及另外 {count} 人
editor: （編）
editors: （編）
by: "{names} 著"
edited_by: "{names} 編"
translated_by: "{names} 譯"
edited_and_translated_by: "{names} 編譯"
directed_by: "{names} 導演"
name_list: "{names}、{last}"
name_separator: "、"
edition: "{edition}版"
ordinal: 第{number}
version: 版本 {version}
volume: 第{volume}卷
issue: 第{issue}期
issue_title: 「{title}」
page: 第{pages}頁
pages: 第{pages}頁
page_count: 共{pages}頁
award: 獲獎
peer_reviewed: 同儕審查
cited: "被引用 {count} 次"
cited_one: 被引用 1 次
most_cited: 依被引用次數排序
notice_retraction: 已撤稿
notice_concern: 關注聲明
notice_correction: 更正
abstract: 摘要
cite: 引用
copy: 複製
copied: 已複製
download: 下載
details: 詳細資訊
filed_under: 分類
link_url: 連結
link_code: 程式碼
link_slides: 投影片
link_poster: 海報
link_video: 影片
link_data: 資料
link_website: 網站
link_supp: 補充材料
link_blog: 部落格
link_free: 免費全文
link_paper: 論文
link_published: 正式發表版
link_preprint: 預印本
link_press: 媒體報導
link_press_release: 新聞稿
link_news: 新聞
link_project: 計畫網頁
link_demo: 展示
link_talk: 演講
link_audio: 音訊
link_dataset: 資料集
link_software: 軟體
link_appendix: 附錄
link_erratum: 勘誤
link_postprint: 接受稿
link_preregistration: 預註冊
link_fulltext: 全文

# Genres and statuses that sources give in English
phrase_phd_thesis: 博士學位論文
phrase_masters_thesis: 碩士學位論文
phrase_bachelors_thesis: 學士學位論文
phrase_diploma_thesis: 畢業論文
phrase_habilitation_thesis: 教授資格論文
phrase_candidate_thesis: 副博士學位論文
phrase_technical_report: 技術報告
phrase_working_paper: 工作論文
phrase_in_press: 付印中
phrase_forthcoming: 即將發表
phrase_to_appear: 即將發表
phrase_accepted: 已接受
phrase_submitted: 已投稿
phrase_under_review: 審稿中
phrase_in_preparation: 撰寫中

# The reader's library
find: 在我的圖書館查詢
library: 我的圖書館
library_intro: 只需選擇一次圖書館，每個連結就會指向該館的館藏。您的選擇僅儲存在此瀏覽器中。
library_name: 您的圖書館或大學
library_name_hint: 請輸入名稱的一部分。
library_matches: 找到 {count} 所圖書館
library_no_match: 列表中沒有該名稱的圖書館。請在下方貼上其網址。
library_credit: 此列表源自 {source}，其中的網址未經測試。
library_listed: 選擇您的圖書館
library_other: 其他圖書館
library_address: 或貼上其檢索頁面或連結解析器的網址
library_hint: 請在圖書館網站上任意檢索一次，並複製結果頁的網址。如果不行，請向館員詢問連結解析器的網址。
library_not_resolver: 此檢索頁面無法接收文獻資訊。請向館員詢問連結解析器的網址。
library_without: 其他取得途徑
library_publisher: 出版商頁面
library_save: 使用此圖書館
library_continue: 儲存並查詢
library_forget: 清除我的圖書館
library_invalid: 請輸入以 https:// 或 http:// 開頭的完整網址。
library_current: 連結現已指向 {name}。
library_none: 尚未設定圖書館。
library_looking_for: 您要查詢的是：
library_needs_script: 如果無法使用 JavaScript，請複製本頁網址中「?」之後的全部內容，並加到圖書館連結解析器的網址之後。

# The site's own library
menu: 圖書館
menu_catalogue: 檢索館藏目錄
menu_ill: 申請館際互借
menu_refworks: 匯出到 RefWorks
menu_problem: 報告問題
menu_persistent: 永久連結
holding_online: 全文來源：
holding_provider: 圖書館
holding_shelf: 館藏位置：
holding_journal: 期刊館藏位置：
holding_catalogued: 請查看館藏目錄
holding_due: 應還日期 {date}
holding_status_available: 可借
holding_status_unavailable: 暫不可借
holding_status_check_holdings: 館藏卷期請查目錄
holding_checked: 核查日期：{date}
holding_perhaps: 可能有全文：
holding_free: 免費版本：
version_published: 正式出版版本
version_accepted: 接受稿
version_submitted: 預印本

# The desk
desk_title: 圖書館
desk_finder: 查找文獻
desk_by_identifier: 按識別碼
desk_identifier: DOI、PMID 或 ISBN
desk_look_up: 查詢
desk_by_citation: 按引文資訊
desk_surname: 作者姓氏
desk_find: 查詢
desk_bad_identifier: 這不是 DOI、PMID 或 ISBN。請檢查，或在下方輸入引文資訊。
desk_no_work: 請輸入題名或識別碼。
desk_full_text: 線上閱讀
desk_several: 您要找的是哪一篇？
desk_no_full_text: 圖書館沒有線上全文。您可以在下方申請。
desk_no_answer: 暫時無法查詢線上全文。請稍後重試，或在下方申請。
desk_diagnostic: 無法查詢線上全文，但您可以在下方申請。連結解析器的回覆：
desk_amend: 請補充引文資訊後重試。
desk_in_print: 紙本館藏
desk_free: 免費閱讀
desk_not_found: 找不到與此識別碼對應的文獻。請檢查輸入，或在下方填寫文獻資訊。
desk_yes: 是
desk_resolver: 連結解析器
desk_link_intro: 請儲存或分享此連結。圖書館更換系統後，它仍然有效。
desk_request: 館際互借申請
desk_request_intro: 我們將從其他圖書館為您取得文獻。
desk_problem_intro: 請告訴我們出了什麼問題。如需回覆，請留下電子郵件。
desk_the_work: 文獻資訊
desk_about_you: 您的資訊
desk_required: （必填）
desk_field_article: 文章或章節
desk_field_container: 期刊或圖書
desk_field_author: 作者
desk_field_date: 日期
desk_field_volume: 卷
desk_field_issue: 期
desk_field_pages: 頁碼
desk_field_number: ISSN 或 ISBN
desk_field_details: 版次、出版者或其他編號
desk_field_openurl: 您開啟的連結
desk_field_name: 姓名
desk_field_department: 院系或部門
desk_field_email: 電子郵件
desk_field_need_by: 最遲需要日期
desk_field_note: 備註
desk_field_problem: 問題描述
desk_mail_kind: 文獻類型
desk_mail_service: 借閱或複印
desk_mail_loan: 借閱
desk_mail_copy: 複印
desk_mail_found: 查詢結果
desk_mail_no_online: 圖書館沒有線上版本。
desk_mail_unchecked: 尚不清楚圖書館是否有線上版本。
desk_mail_source: 申請來源
desk_mail_link: 此文獻的連結
desk_mail_loan_system: 已填寫的申請
desk_faults: 尚未送出。請檢查：
desk_fault_required: 請填寫此項。
desk_fault_no_work: 請提供題名，或 ISSN、ISBN、PMID、DOI 之一。
desk_fault_long: 最多可輸入 {count} 個字元。
desk_fault_choice: 請從列表中選擇一項。
desk_fault_email: 請輸入一個電子郵件地址，例如 name@example.edu。
desk_fault_need_by: 請按 YYYY-MM-DD 格式輸入今天或以後的日期。
desk_fault_doi: DOI 的格式如 10.1038/171737a0。
desk_fault_pmid: PMID 是不超過九位的數字。
desk_fault_number: ISSN 為 8 位，ISBN 為 10 位或 13 位。
desk_preview: 預覽
desk_check: 送出前請核對
desk_send: 送出
desk_edit: 修改
desk_received: 謝謝，我們已收到。您的受理編號是
desk_next: 系統不會向您傳送副本，請記下此編號。工作人員將透過您填寫的電子郵件與您聯絡。
desk_stale: 表單已過期，未能送出。請允許本網站使用 Cookie，然後重新預覽。
desk_too_many: 來自您的網路位址的申請過多，未能送出。請保留此頁面，稍後再送出。
desk_not_stored: 儲存失敗，未能送出。請保留此頁面，幾分鐘後重試。
desk_error_title: 錯誤
desk_error: 出錯了。請返回重試。
desk_error_404: 沒有此頁面或服務。
desk_error_413: 文字過多。請返回並縮短內容。
desk_error_429: 來自您的網路位址的檢索過多。請一分鐘後重試。

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: 館際互借申請：{title}
mail_problem: 問題報告：{title}
mail_what_went_wrong: 問題描述：
mail_author: 作者
mail_title: 題名
mail_container: 載於
mail_date: 日期
mail_volume: 卷
mail_issue: 期
mail_pages: 頁碼
mail_number: 編號
mail_edition: 版次
mail_publisher: 出版者

# Kinds of work, one and many
type_article_journal: 期刊論文
types_article_journal: 期刊論文
type_paper_conference: 會議論文
types_paper_conference: 會議論文
type_book: 圖書
types_book: 圖書
type_chapter: 圖書章節
types_chapter: 圖書章節
type_article: 預印本
types_article: 預印本
type_thesis: 學位論文
types_thesis: 學位論文
type_report: 報告
types_report: 報告
type_patent: 專利
types_patent: 專利
type_software: 軟體
types_software: 軟體
type_dataset: 資料集
types_dataset: 資料集
type_standard: 標準
types_standard: 標準
type_speech: 演講
types_speech: 演講
type_article_magazine: 雜誌文章
types_article_magazine: 雜誌文章
type_article_newspaper: 報紙文章
types_article_newspaper: 報紙文章
type_post_weblog: 部落格文章
types_post_weblog: 部落格文章
type_webpage: 網頁
types_webpage: 網頁
type_manuscript: 手稿
types_manuscript: 手稿
type_motion_picture: 影片
types_motion_picture: 影片
type_review: 評論
types_review: 評論
type_review_book: 書評
types_review_book: 書評
type_periodical: 期刊
types_periodical: 期刊
type_entry_encyclopedia: 百科條目
types_entry_encyclopedia: 百科條目
type_entry_dictionary: 詞典條目
types_entry_dictionary: 詞典條目
type_entry: 工具書條目
types_entry: 工具書條目
type_pamphlet: 小冊子
types_pamphlet: 小冊子
type_post: 貼文
types_post: 貼文
type_interview: 訪談
types_interview: 訪談
type_broadcast: 廣播電視節目
types_broadcast: 廣播電視節目
type_song: 錄音
types_song: 錄音
type_musical_score: 樂譜
types_musical_score: 樂譜
type_performance: 演出
types_performance: 演出
type_event: 活動
types_event: 活動
type_graphic: 藝術作品
types_graphic: 藝術作品
type_figure: 圖表
types_figure: 圖表
type_map: 地圖
types_map: 地圖
type_collection: 專藏
types_collection: 專藏
type_classic: 古籍
types_classic: 古籍
type_personal_communication: 通訊
types_personal_communication: 通訊
type_legal_case: 案例
types_legal_case: 案例
type_legislation: 法律
types_legislation: 法律
type_bill: 法案
types_bill: 法案
type_regulation: 法規
types_regulation: 法規
type_hearing: 聽證會
types_hearing: 聽證會
type_treaty: 條約
types_treaty: 條約
type_document: 其他文獻
types_document: 其他文獻

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_day_and_month: "{month}{day}日"
style_quotes: “”‘’
style_quoted: 「{title}」
style_and: " 和 "
style_and_last: " 和 "
style_ampersand: " & "
style_ampersand_last: ", & "
style_between_east_asian_names: "、"
style_et_al: 等
style_editor: 編
style_editors: 編
style_editor_short: 編
style_editors_short: 編
style_translator: 譯
style_translators: 譯
style_translator_short: 譯
style_translators_short: 譯
style_director: 導演
style_directors: 導演
style_director_short: 導演
style_directors_short: 導演
style_by: "{names} 著"
style_with: "{names} 參與"
style_edited_by: "{names} 編"
style_translated_by: "{names} 譯"
style_edited_and_translated_by: "{names} 編譯"
style_directed_by: "{names} 導演"
style_edition: "{number}版"
style_version: 版本 {number}
style_version_short: 版本 {number}
style_volume: 第{number}卷
style_volumes: 第{number}卷
style_volume_count: 共{number}卷
style_issue: 第{number}期
style_issues: 第{number}期
style_number: 第{number}期
style_numbers: 第{number}期
style_report_number: 第{number}號
style_report_numbers: 第{number}號
style_page: 第{number}頁
style_pages: 第{number}頁
style_page_count: 共{number}頁
style_chapter: 第{number}章
style_chapter_short: 第{number}章
style_article: 文章編號 {number}
style_article_short: 文章編號 {number}
style_in: 載於 {title}
style_in_colon: "見: {title}"
style_special_issue: 專刊
style_special_issue_of: "{title} 專刊"
style_review_of: 評 {title}
style_review_of_book: "書評: {title}"
style_review_of_colon: "評: {title}"
style_presented_at: 發表於 {event}
style_presented_at_the: 發表於 {event}
style_presented_at_colon: "發表於: {event}"
style_paper_presented_at: 論文發表於 {event}
style_no_date: 日期不詳
style_ahead_of_print: 網路首發
style_original_date: 原著出版於 {date}
style_issued: "{date}授權"
style_released: "{date}發布"
style_accessed: 存取於{date}
style_accessed_colon: "存取日期: {date}"
style_cited: 引用於{date}
style_retrieved: 取自 {url}
style_retrieved_on: "{date}取自 {url}"
style_available: "取得網址: {url}"
style_available_from: "取得網址: {url}"
style_located_at: "藏於: {place}"
style_online: 線上
style_internet: 網際網路
style_patent: 專利
style_preprint: 預印本
style_report: 報告
style_publication: 出版物
style_manuscript: 未刊稿
style_video: 錄影
style_dataset: 資料集
style_software: 軟體
style_post: 貼文
