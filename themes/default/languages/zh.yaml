# Chinese in simplified characters. Model-translated, and not reviewed by anyone.
default_title: 学术成果
skip: 跳转到正文
navigation: 网站
home: 全部文献
generated: 由 coinsgen 生成。这里的每条文献都可以保存到 Zotero。
thousands: ","
works: "{count} 篇文献"
works_one: "{count} 篇文献"
no_works: 这里还没有文献。

# Lists
browse: 浏览
browse_lists: 列表
tag_title: 标签“{name}”
people: 成员
people_former: 往届成员
years: 年份
types: 类型
tags: 标签
untagged: 其他
other_works: 其他文献
jump: 跳转到
no_author: 佚名
home_page: 个人主页
pagination: 分页
page_number: 第 {number} 页
previous: 上一页
next: 下一页
references: 参考文献
download_all: 全部下载：
download_these: 下载本列表：
feed: Atom 订阅

# Search
search: 搜索
search_placeholder: 题名、作者、刊名…
search_filters: 筛选
facet_year: 年份
facet_type: 类型
facet_person: 作者
facet_tag: 标签
facet_all: 全部
search_clear: 清除
search_count: 共 {total} 篇，找到 {count} 篇
search_none: 没有符合条件的文献。请减少关键词或清除筛选条件。
search_more: 显示更多
search_failed: 无法加载搜索索引。
export: 导出为
chart: "{first} 年至 {last} 年的年度文献数"

# Dates
months: 1月, 2月, 3月, 4月, 5月, 6月, 7月, 8月, 9月, 10月, 11月, 12月
seasons: 春, 夏, 秋, 冬
quarter: 第{number}季度
date_month: "{year}年{month}"
date_day: "{year}年{month}{day}日"
day_range: "{first}–{last}"
date_approximate: 约{date}
year_bce: 前{year}
original_date: 初版 {date}
forthcoming: 即将发表
undated: 日期不详

# An entry
untitled: 无题名
in: 载于 {title}
et_al: 等
more_authors: 及另外 {count} 人
editor: （编）
editors: （编）
by: "{names} 著"
edited_by: "{names} 编"
translated_by: "{names} 译"
edited_and_translated_by: "{names} 编译"
directed_by: "{names} 导演"
name_list: "{names}、{last}"
name_separator: "、"
edition: "{edition}版"
ordinal: 第{number}
version: 版本 {version}
volume: 第{volume}卷
issue: 第{issue}期
issue_title: “{title}”
page: 第{pages}页
pages: 第{pages}页
page_count: 共{pages}页
award: 获奖
peer_reviewed: 同行评议
cited: "被引 {count} 次"
cited_one: 被引 1 次
most_cited: 按被引次数排序
notice_retraction: 已撤稿
notice_concern: 关注声明
notice_correction: 更正
abstract: 摘要
cite: 引用
copy: 复制
copied: 已复制
download: 下载
details: 详细信息
filed_under: 分类
link_url: 链接
link_code: 代码
link_slides: 幻灯片
link_poster: 海报
link_video: 视频
link_data: 数据
link_website: 网站
link_supp: 补充材料
link_blog: 博客
link_free: 免费全文
link_paper: 论文
link_published: 正式发表版
link_preprint: 预印本
link_press: 媒体报道
link_press_release: 新闻稿
link_news: 新闻
link_project: 项目主页
link_demo: 演示
link_talk: 演讲
link_audio: 音频
link_dataset: 数据集
link_software: 软件
link_appendix: 附录
link_erratum: 勘误
link_postprint: 录用稿
link_preregistration: 预注册
link_fulltext: 全文

# Genres and statuses that sources give in English
phrase_phd_thesis: 博士学位论文
phrase_masters_thesis: 硕士学位论文
phrase_bachelors_thesis: 学士学位论文
phrase_diploma_thesis: 毕业论文
phrase_habilitation_thesis: 教授资格论文
phrase_candidate_thesis: 副博士学位论文
phrase_technical_report: 技术报告
phrase_working_paper: 工作论文
phrase_in_press: 付印中
phrase_forthcoming: 即将发表
phrase_to_appear: 即将发表
phrase_accepted: 已录用
phrase_submitted: 已投稿
phrase_under_review: 审稿中
phrase_in_preparation: 撰写中

# The reader's library
find: 在我的图书馆查找
library: 我的图书馆
library_intro: 只需选择一次图书馆，每个链接就会指向该馆的馆藏。您的选择仅保存在此浏览器中。
library_name: 您的图书馆或大学
library_name_hint: 请输入名称的一部分。
library_matches: 找到 {count} 所图书馆
library_no_match: 列表中没有该名称的图书馆。请在下方粘贴其网址。
library_credit: 此列表源自 {source}，其中的网址未经测试。
library_listed: 选择您的图书馆
library_other: 其他图书馆
library_address: 或粘贴其检索页面或链接解析器的网址
library_hint: 请在图书馆网站上任意检索一次，并复制结果页的网址。如果不行，请向馆员询问链接解析器的网址。
library_not_resolver: 此检索页面无法接收文献信息。请向馆员询问链接解析器的网址。
library_without: 其他获取途径
library_publisher: 出版商页面
library_save: 使用此图书馆
library_continue: 保存并查找
library_forget: 清除我的图书馆
library_invalid: 请输入以 https:// 或 http:// 开头的完整网址。
library_current: 链接现已指向 {name}。
library_none: 尚未设置图书馆。
library_looking_for: 您要查找的是：
library_needs_script: 如果无法使用 JavaScript，请复制本页网址中“?”之后的全部内容，并添加到图书馆链接解析器的网址之后。

# The site's own library
menu: 图书馆
menu_catalogue: 检索馆藏目录
menu_ill: 申请馆际互借
menu_refworks: 导出到 RefWorks
menu_problem: 报告问题
menu_persistent: 永久链接
holding_online: 全文来源：
holding_provider: 图书馆
holding_shelf: 馆藏位置：
holding_journal: 期刊馆藏位置：
holding_catalogued: 请查看馆藏目录
holding_due: 应还日期 {date}
holding_status_available: 可借
holding_status_unavailable: 暂不可借
holding_status_check_holdings: 所藏卷期请查目录
holding_checked: 核查日期：{date}
holding_perhaps: 可能有全文：
holding_free: 免费版本：
version_published: 正式出版版本
version_accepted: 录用稿
version_submitted: 预印本

# The desk
desk_title: 图书馆
desk_finder: 查找文献
desk_by_identifier: 按标识符
desk_identifier: DOI、PMID 或 ISBN
desk_look_up: 查询
desk_by_citation: 按引文信息
desk_surname: 作者姓氏
desk_find: 查找
desk_bad_identifier: 这不是 DOI、PMID 或 ISBN。请检查，或在下方输入引文信息。
desk_no_work: 请输入题名或标识符。
desk_full_text: 在线阅读
desk_several: 您要找的是哪一篇？
desk_no_full_text: 图书馆没有在线全文。您可以在下方申请。
desk_no_answer: 暂时无法查询在线全文。请稍后重试，或在下方申请。
desk_diagnostic: 无法查询在线全文，但您可以在下方申请。链接解析器的回复：
desk_amend: 请补充引文信息后重试。
desk_in_print: 纸本馆藏
desk_free: 免费阅读
desk_not_found: 未找到与此标识符对应的文献。请检查输入，或在下方填写文献信息。
desk_yes: 是
desk_resolver: 链接解析器
desk_link_intro: 请保存或分享此链接。图书馆更换系统后，它仍然有效。
desk_request: 馆际互借申请
desk_request_intro: 我们将从其他图书馆为您获取文献。
desk_problem_intro: 请告诉我们出了什么问题。如需回复，请留下电子邮箱。
desk_the_work: 文献信息
desk_about_you: 您的信息
desk_required: （必填）
desk_field_article: 文章或章节
desk_field_container: 期刊或图书
desk_field_author: 作者
desk_field_date: 日期
desk_field_volume: 卷
desk_field_issue: 期
desk_field_pages: 页码
desk_field_number: ISSN 或 ISBN
desk_field_details: 版次、出版者或其他编号
desk_field_openurl: 您访问的链接
desk_field_name: 姓名
desk_field_department: 院系或部门
desk_field_email: 电子邮箱
desk_field_need_by: 最迟需要日期
desk_field_note: 备注
desk_field_problem: 问题描述
desk_mail_kind: 文献类型
desk_mail_service: 借阅或复制
desk_mail_loan: 借阅
desk_mail_copy: 复制
desk_mail_found: 查询结果
desk_mail_no_online: 图书馆没有在线版本。
desk_mail_unchecked: 尚不清楚图书馆是否有在线版本。
desk_mail_source: 请求来源
desk_mail_link: 此文献的链接
desk_mail_loan_system: 已填写的申请
desk_faults: 尚未提交。请检查：
desk_fault_required: 请填写此项。
desk_fault_no_work: 请提供题名，或 ISSN、ISBN、PMID、DOI 之一。
desk_fault_long: 最多可输入 {count} 个字符。
desk_fault_choice: 请从列表中选择一项。
desk_fault_email: 请输入一个邮箱地址，例如 name@example.edu。
desk_fault_need_by: 请按 YYYY-MM-DD 格式输入今天或以后的日期。
desk_fault_doi: DOI 的格式如 10.1038/171737a0。
desk_fault_pmid: PMID 是不超过九位的数字。
desk_fault_number: ISSN 为 8 位，ISBN 为 10 位或 13 位。
desk_preview: 预览
desk_check: 提交前请核对
desk_send: 提交
desk_edit: 修改
desk_received: 谢谢，我们已收到。您的受理编号是
desk_next: 系统不会向您发送副本，请记下此编号。工作人员将通过您填写的邮箱与您联系。
desk_stale: 表单已过期，未能提交。请允许本网站使用 Cookie，然后重新预览。
desk_too_many: 来自您的网络地址的申请过多，未能提交。请保留此页面，稍后再提交。
desk_not_stored: 保存失败，未能提交。请保留此页面，几分钟后重试。
desk_error_title: 错误
desk_error: 出错了。请返回重试。
desk_error_404: 没有此页面或服务。
desk_error_413: 文字过多。请返回并缩短内容。
desk_error_429: 来自您的网络地址的检索过多。请一分钟后重试。

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: 馆际互借申请：{title}
mail_problem: 问题报告：{title}
mail_what_went_wrong: 问题描述：
mail_author: 作者
mail_title: 题名
mail_container: 载于
mail_date: 日期
mail_volume: 卷
mail_issue: 期
mail_pages: 页码
mail_number: 编号
mail_edition: 版次
mail_publisher: 出版者

# Kinds of work, one and many
type_article_journal: 期刊论文
types_article_journal: 期刊论文
type_paper_conference: 会议论文
types_paper_conference: 会议论文
type_book: 图书
types_book: 图书
type_chapter: 图书章节
types_chapter: 图书章节
type_article: 预印本
types_article: 预印本
type_thesis: 学位论文
types_thesis: 学位论文
type_report: 报告
types_report: 报告
type_patent: 专利
types_patent: 专利
type_software: 软件
types_software: 软件
type_dataset: 数据集
types_dataset: 数据集
type_standard: 标准
types_standard: 标准
type_speech: 演讲
types_speech: 演讲
type_article_magazine: 杂志文章
types_article_magazine: 杂志文章
type_article_newspaper: 报纸文章
types_article_newspaper: 报纸文章
type_post_weblog: 博客文章
types_post_weblog: 博客文章
type_webpage: 网页
types_webpage: 网页
type_manuscript: 手稿
types_manuscript: 手稿
type_motion_picture: 视频
types_motion_picture: 视频
type_review: 评论
types_review: 评论
type_review_book: 书评
types_review_book: 书评
type_periodical: 期刊
types_periodical: 期刊
type_entry_encyclopedia: 百科条目
types_entry_encyclopedia: 百科条目
type_entry_dictionary: 词典条目
types_entry_dictionary: 词典条目
type_entry: 工具书条目
types_entry: 工具书条目
type_pamphlet: 小册子
types_pamphlet: 小册子
type_post: 帖子
types_post: 帖子
type_interview: 访谈
types_interview: 访谈
type_broadcast: 广播电视节目
types_broadcast: 广播电视节目
type_song: 录音
types_song: 录音
type_musical_score: 乐谱
types_musical_score: 乐谱
type_performance: 演出
types_performance: 演出
type_event: 活动
types_event: 活动
type_graphic: 艺术作品
types_graphic: 艺术作品
type_figure: 图表
types_figure: 图表
type_map: 地图
types_map: 地图
type_collection: 专藏
types_collection: 专藏
type_classic: 古籍
types_classic: 古籍
type_personal_communication: 通信
types_personal_communication: 通信
type_legal_case: 案例
types_legal_case: 案例
type_legislation: 法律
types_legislation: 法律
type_bill: 法案
types_bill: 法案
type_regulation: 法规
types_regulation: 法规
type_hearing: 听证会
types_hearing: 听证会
type_treaty: 条约
types_treaty: 条约
type_document: 其他文献
types_document: 其他文献

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_day_and_month: "{month}{day}日"
style_quotes: “”‘’
style_quoted: “{title}”
style_and: " 和 "
style_and_last: " 和 "
style_ampersand: " & "
style_ampersand_last: ", & "
style_between_east_asian_names: "、"
style_et_al: 等
style_editor: 编
style_editors: 编
style_editor_short: 编
style_editors_short: 编
style_translator: 译
style_translators: 译
style_translator_short: 译
style_translators_short: 译
style_director: 导演
style_directors: 导演
style_director_short: 导演
style_directors_short: 导演
style_by: "{names} 著"
style_with: "{names} 参与"
style_edited_by: "{names} 编"
style_translated_by: "{names} 译"
style_edited_and_translated_by: "{names} 编译"
style_directed_by: "{names} 导演"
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
style_report_number: 第{number}号
style_report_numbers: 第{number}号
style_page: 第{number}页
style_pages: 第{number}页
style_page_count: 共{number}页
style_chapter: 第{number}章
style_chapter_short: 第{number}章
style_article: 文章编号 {number}
style_article_short: 文章编号 {number}
style_in: 载于 {title}
style_in_colon: "见: {title}"
style_special_issue: 专刊
style_special_issue_of: "{title} 专刊"
style_review_of: 评 {title}
style_review_of_book: "书评: {title}"
style_review_of_colon: "评: {title}"
style_presented_at: 发表于 {event}
style_presented_at_the: 发表于 {event}
style_presented_at_colon: "发表于: {event}"
style_paper_presented_at: 论文发表于 {event}
style_no_date: 日期不详
style_ahead_of_print: 网络首发
style_original_date: 原著出版于 {date}
style_issued: "{date}授权"
style_released: "{date}发布"
style_accessed: 访问于{date}
style_accessed_colon: "访问日期: {date}"
style_cited: 引用于{date}
style_retrieved: 取自 {url}
style_retrieved_on: "{date}取自 {url}"
style_available: "获取地址: {url}"
style_available_from: "获取地址: {url}"
style_located_at: "藏于: {place}"
style_online: 在线
style_internet: 互联网
style_patent: 专利
style_preprint: 预印本
style_report: 报告
style_publication: 出版物
style_manuscript: 未刊稿
style_video: 录像
style_dataset: 数据集
style_software: 软件
style_post: 帖子
