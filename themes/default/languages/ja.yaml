# Japanese. Model-translated, and not reviewed by anyone.
default_title: 研究業績
skip: 本文へ移動
navigation: サイト
home: すべての文献
generated: coinsgen で作成。掲載文献はすべて Zotero に保存できます。
thousands: ","
works: "{count}件"
works_one: "{count}件"
no_works: まだ文献は登録されていません。

# Lists
browse: 索引
browse_lists: リスト
tag_title: タグ「{name}」
people: メンバー
people_former: 過去のメンバー
years: 発表年
types: 種別
tags: タグ
untagged: その他
other_works: その他の文献
jump: 目次
no_author: 著者不明
home_page: ホームページ
pagination: ページ送り
page_number: "{number}ページ目"
previous: 前へ
next: 次へ
references: 参考文献
download_all: 全件をダウンロード：
download_these: この一覧をダウンロード：
feed: Atom フィード

# Search
search: 検索
search_placeholder: タイトル、著者、掲載誌…
search_filters: 絞り込み
facet_year: 発表年
facet_type: 種別
facet_person: 著者
facet_tag: タグ
facet_all: すべて
search_clear: クリア
search_count: "{total}件中{count}件"
search_none: 該当する文献がありません。検索語を減らすか、絞り込みを解除してください。
search_more: さらに表示
search_failed: 検索用の索引を読み込めませんでした。
export: エクスポート：
chart: "{first}年から{last}年までの年別文献数"

# Dates
months: 1月, 2月, 3月, 4月, 5月, 6月, 7月, 8月, 9月, 10月, 11月, 12月
seasons: 春, 夏, 秋, 冬
quarter: 第{number}四半期
date_month: "{year}年{month}"
date_day: "{year}年{month}{day}日"
day_range: "{first}–{last}"
date_approximate: "{date}頃"
year_bce: 前{year}
original_date: 初出 {date}
forthcoming: 印刷中・近刊
undated: 発表年不明

# An entry
untitled: 無題
in: "{title} 所収"
et_al: ほか
more_authors: ほか{count}名
editor: （編）
editors: （編）
by: "{names} 著"
edited_by: "{names} 編"
translated_by: "{names} 訳"
edited_and_translated_by: "{names} 編訳"
directed_by: "{names} 監督"
name_list: "{names}、{last}"
name_separator: "、"
edition: "{edition}版"
ordinal: 第{number}
ordinal_first: 初
version: バージョン {version}
volume: 第{volume}巻
issue: 第{issue}号
issue_title: 「{title}」
page: "{pages}頁"
pages: "{pages}頁"
page_count: 全{pages}頁
award: 受賞
peer_reviewed: 査読あり
cited: "被引用数 {count}"
cited_one: 被引用数 1
most_cited: 被引用数の多い順
notice_retraction: 撤回済み
notice_concern: 懸念表明
notice_correction: 訂正
abstract: 要旨
cite: 引用
copy: コピー
copied: コピーしました
download: ダウンロード
details: 詳細
filed_under: 分類
link_url: リンク
link_code: コード
link_slides: スライド
link_poster: ポスター
link_video: 動画
link_data: データ
link_website: ウェブサイト
link_supp: 補足資料
link_blog: ブログ
link_free: 無料版
link_paper: 論文
link_published: 出版社版
link_preprint: プレプリント
link_press: 報道
link_press_release: プレスリリース
link_news: ニュース
link_project: プロジェクトページ
link_demo: デモ
link_talk: 講演
link_audio: 音声
link_dataset: データセット
link_software: ソフトウェア
link_appendix: 付録
link_erratum: 正誤表
link_postprint: 著者最終稿
link_preregistration: 事前登録
link_fulltext: 本文

# Genres and statuses that sources give in English
phrase_phd_thesis: 博士論文
phrase_masters_thesis: 修士論文
phrase_bachelors_thesis: 卒業論文
phrase_diploma_thesis: ディプロマ論文
phrase_habilitation_thesis: 教授資格論文
phrase_candidate_thesis: 博士候補論文
phrase_technical_report: 技術報告
phrase_working_paper: ワーキングペーパー
phrase_in_press: 印刷中
phrase_forthcoming: 近刊
phrase_to_appear: 掲載予定
phrase_accepted: 採録決定
phrase_submitted: 投稿中
phrase_under_review: 査読中
phrase_in_preparation: 準備中

# The reader's library
find: 自分の図書館で探す
library: 利用する図書館
library_intro: 図書館を一度選ぶと、各リンクからその図書館の資料に進めます。設定はこのブラウザーにのみ保存されます。
library_name: 図書館名または大学名
library_name_hint: 名前の一部を入力してください。
library_matches: 該当する図書館：{count}件
library_no_match: その名前の図書館は一覧にありません。下の欄に URL を貼り付けてください。
library_credit: この一覧は {source} をもとにしています。各 URL の動作は確認していません。
library_listed: 図書館を選択
library_other: その他の図書館
library_address: または、検索ページかリンクリゾルバの URL を貼り付け
library_hint: 図書館のサイトで何か検索し、検索結果の URL をコピーしてください。うまくいかない場合は、リンクリゾルバの URL を図書館にお問い合わせください。
library_not_resolver: この検索ページには文献情報を渡せません。リンクリゾルバの URL を図書館にお問い合わせください。
library_without: その他の入手方法
library_publisher: 出版社のページ
library_save: この図書館を使う
library_continue: 保存して探す
library_forget: 図書館の設定を消去
library_invalid: https:// または http:// で始まる完全な URL を入力してください。
library_current: リンク先は {name} に設定されています。
library_none: 図書館は設定されていません。
library_looking_for: お探しの文献：
library_needs_script: JavaScript を使えない場合は、このページの URL の「?」以降をコピーし、図書館のリンクリゾルバの URL の後ろに付けてください。

# The site's own library
menu: 図書館
menu_catalogue: 蔵書を検索
menu_ill: 他館から取り寄せる
menu_refworks: RefWorks にエクスポート
menu_problem: 問題を報告
menu_persistent: 固定リンク
holding_online: 本文の提供元：
holding_provider: 図書館
holding_shelf: 配架場所：
holding_journal: 雑誌の配架場所：
holding_catalogued: 蔵書目録を参照
holding_due: 返却期限 {date}
holding_status_available: 利用可
holding_status_unavailable: 現在利用不可
holding_status_check_holdings: 所蔵巻号は目録で確認
holding_checked: 確認日：{date}
holding_perhaps: 全文がある可能性：
holding_free: 無料版：
version_published: 出版社版
version_accepted: 著者最終稿
version_submitted: プレプリント

# The desk
desk_title: 図書館
desk_finder: 文献を探す
desk_by_identifier: 識別子から
desk_identifier: DOI、PMID または ISBN
desk_look_up: 調べる
desk_by_citation: 書誌情報から
desk_surname: 著者の姓
desk_find: 探す
desk_bad_identifier: DOI、PMID、ISBN のいずれでもありません。入力を確認するか、下に書誌情報を入力してください。
desk_no_work: タイトルか識別子を入力してください。
desk_full_text: オンラインで読む
desk_several: お探しの文献はどれですか？
desk_no_full_text: 図書館ではオンライン版を利用できません。下のフォームから申し込めます。
desk_no_answer: オンライン版の有無を確認できませんでした。しばらくしてからやり直すか、下のフォームからお申し込みください。
desk_diagnostic: オンライン版の有無を確認できませんでしたが、下のフォームから申し込めます。リンクリゾルバの応答：
desk_amend: 書誌情報を補ってやり直してください。
desk_in_print: 図書館の所蔵
desk_free: 無料で読む
desk_not_found: この識別子の文献は見つかりませんでした。入力を確認するか、下に文献の情報を入力してください。
desk_yes: はい
desk_resolver: リンクリゾルバ
desk_link_intro: このリンクは保存や共有に使えます。図書館のシステムが変わっても有効です。
desk_request: 文献複写・貸借の申込
desk_request_intro: 他の図書館から文献を取り寄せます。
desk_problem_intro: 問題の内容をお知らせください。返信をご希望の場合はメールアドレスをご記入ください。
desk_the_work: 文献の情報
desk_about_you: 申込者の情報
desk_required: （必須）
desk_field_article: 論文名・章名
desk_field_container: 誌名・書名
desk_field_author: 著者
desk_field_date: 出版年月
desk_field_volume: 巻
desk_field_issue: 号
desk_field_pages: ページ
desk_field_number: ISSN または ISBN
desk_field_details: 版、出版社、その他の番号
desk_field_openurl: 利用したリンク
desk_field_name: 氏名
desk_field_department: 所属
desk_field_email: メールアドレス
desk_field_need_by: 希望期限
desk_field_note: 備考
desk_field_problem: 問題の内容
desk_mail_kind: 資料の種類
desk_mail_service: 貸借または複写
desk_mail_loan: 貸借
desk_mail_copy: 複写
desk_mail_found: 所蔵調査の結果
desk_mail_no_online: 図書館にオンライン版はありません。
desk_mail_unchecked: 図書館にオンライン版があるかどうかは不明です。
desk_mail_source: 依頼の参照元
desk_mail_link: この文献へのリンク
desk_mail_loan_system: 入力済みの依頼
desk_faults: まだ送信されていません。次の項目をご確認ください：
desk_fault_required: 入力してください。
desk_fault_no_work: タイトルか、ISSN、ISBN、PMID、DOI のいずれかを入力してください。
desk_fault_long: "{count}文字以内で入力してください。"
desk_fault_choice: 一覧から選択してください。
desk_fault_email: name@example.edu のようなアドレスを1つ入力してください。
desk_fault_need_by: 今日以降の日付を YYYY-MM-DD の形式で入力してください。
desk_fault_doi: DOI は 10.1038/171737a0 のような形式です。
desk_fault_pmid: PMID は9桁以内の数字です。
desk_fault_number: ISSN は8桁、ISBN は10桁または13桁です。
desk_preview: 確認画面へ
desk_check: 送信前にご確認ください
desk_send: 送信
desk_edit: 修正する
desk_received: ありがとうございます。受け付けました。受付番号：
desk_next: 控えは送信されませんので、番号をお控えください。ご記入のアドレスに担当者からご連絡します。
desk_stale: フォームの有効期限が切れたため、送信されていません。このサイトの Cookie を許可して、もう一度確認画面に進んでください。
desk_too_many: 同じ接続元からの申込が多いため、送信されていません。このページを開いたまま、後ほど送信してください。
desk_not_stored: 保存できなかったため、送信されていません。このページを開いたまま、数分後にやり直してください。
desk_error_title: エラー
desk_error: エラーが発生しました。前のページに戻ってやり直してください。
desk_error_404: お探しのページまたはサービスはありません。
desk_error_413: 文章が長すぎます。前のページに戻って短くしてください。
desk_error_429: 同じ接続元からの検索が多すぎます。1分後にやり直してください。

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: 文献複写・貸借の申込：{title}
mail_problem: 問題の報告：{title}
mail_what_went_wrong: 問題の内容：
mail_author: 著者
mail_title: タイトル
mail_container: 掲載資料
mail_date: 出版年月
mail_volume: 巻
mail_issue: 号
mail_pages: ページ
mail_number: 番号
mail_edition: 版
mail_publisher: 出版社

# Kinds of work, one and many
type_article_journal: 学術論文
types_article_journal: 学術論文
type_paper_conference: 会議論文
types_paper_conference: 会議論文
type_book: 図書
types_book: 図書
type_chapter: 図書の章
types_chapter: 図書の章
type_article: プレプリント
types_article: プレプリント
type_thesis: 学位論文
types_thesis: 学位論文
type_report: 報告書
types_report: 報告書
type_patent: 特許
types_patent: 特許
type_software: ソフトウェア
types_software: ソフトウェア
type_dataset: データセット
types_dataset: データセット
type_standard: 規格
types_standard: 規格
type_speech: 講演・発表
types_speech: 講演・発表
type_article_magazine: 雑誌記事
types_article_magazine: 雑誌記事
type_article_newspaper: 新聞記事
types_article_newspaper: 新聞記事
type_post_weblog: ブログ記事
types_post_weblog: ブログ記事
type_webpage: ウェブページ
types_webpage: ウェブページ
type_manuscript: 原稿
types_manuscript: 原稿
type_motion_picture: 映像
types_motion_picture: 映像
type_review: 批評
types_review: 批評
type_review_book: 書評
types_review_book: 書評
type_periodical: 定期刊行物
types_periodical: 定期刊行物
type_entry_encyclopedia: 事典項目
types_entry_encyclopedia: 事典項目
type_entry_dictionary: 辞書項目
types_entry_dictionary: 辞書項目
type_entry: 参考図書の項目
types_entry: 参考図書の項目
type_pamphlet: 小冊子
types_pamphlet: 小冊子
type_post: 投稿
types_post: 投稿
type_interview: インタビュー
types_interview: インタビュー
type_broadcast: 放送
types_broadcast: 放送
type_song: 録音資料
types_song: 録音資料
type_musical_score: 楽譜
types_musical_score: 楽譜
type_performance: 公演
types_performance: 公演
type_event: イベント
types_event: イベント
type_graphic: 美術作品
types_graphic: 美術作品
type_figure: 図版
types_figure: 図版
type_map: 地図
types_map: 地図
type_collection: コレクション
types_collection: コレクション
type_classic: 古典
types_classic: 古典
type_personal_communication: 書簡
types_personal_communication: 書簡
type_legal_case: 判例
types_legal_case: 判例
type_legislation: 法令
types_legislation: 法令
type_bill: 法案
types_bill: 法案
type_regulation: 規則
types_regulation: 規則
type_hearing: 公聴会
types_hearing: 公聴会
type_treaty: 条約
types_treaty: 条約
type_document: その他
types_document: その他

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_day_and_month: "{month}{day}日"
style_quotes: “”‘’
style_quoted: 「{title}」
style_and: " & "
style_and_last: " & "
style_ampersand: " & "
style_ampersand_last: ", & "
style_between_east_asian_names: "・"
style_et_al: ほか
style_editor: 編
style_editors: 編
style_editor_short: 編
style_editors_short: 編
style_translator: 訳
style_translators: 訳
style_translator_short: 訳
style_translators_short: 訳
style_director: 監督
style_directors: 監督
style_director_short: 監督
style_directors_short: 監督
style_by: "{names} 著"
style_with: "{names} 協力"
style_edited_by: "{names} 編"
style_translated_by: "{names} 訳"
style_edited_and_translated_by: "{names} 編訳"
style_directed_by: "{names} 監督"
style_edition: "{number}版"
style_version: バージョン {number}
style_version_short: Ver. {number}
style_volume: 第{number}巻
style_volumes: 第{number}巻
style_volume_count: 全{number}巻
style_issue: 第{number}号
style_issues: 第{number}号
style_number: 第{number}号
style_numbers: 第{number}号
style_report_number: 第{number}号
style_report_numbers: 第{number}号
style_page: "{number}頁"
style_pages: "{number}頁"
style_page_count: 全{number}頁
style_chapter: 第{number}章
style_chapter_short: 第{number}章
style_article: 論文番号 {number}
style_article_short: 論文番号 {number}
style_in: "{title} 所収"
style_in_colon: "所収: {title}"
style_special_issue: 特集号
style_special_issue_of: "{title} 特集号"
style_review_of: "批評: {title}"
style_review_of_book: "書評: {title}"
style_review_of_colon: "批評: {title}"
style_presented_at: "{event} にて発表"
style_presented_at_the: "{event} にて発表"
style_presented_at_colon: "発表: {event}"
style_paper_presented_at: "{event} にて発表"
style_no_date: 発表年不明
style_ahead_of_print: 早期公開
style_original_date: 原著 {date}
style_issued: "{date}登録"
style_released: "{date}公開"
style_accessed: "{date}閲覧"
style_accessed_colon: "閲覧日: {date}"
style_cited: "{date}参照"
style_retrieved: 入手先 {url}
style_retrieved_on: "{date}閲覧, {url}"
style_available: "入手先: {url}"
style_available_from: "入手先: {url}"
style_located_at: "所蔵: {place}"
style_online: オンライン
style_internet: インターネット
style_patent: 特許
style_preprint: プレプリント
style_report: 報告書
style_publication: 刊行物
style_manuscript: 未公刊原稿
style_video: 映像資料
style_dataset: データセット
style_software: ソフトウェア
style_post: 投稿
