// Japanese. It is model-translated, and no native speaker has reviewed it.
import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'cannot read the file: {cause}': 'ファイルを読み込めません: {cause}',
  'the config file does not exist: part of its path is not a folder':
    '設定ファイルが存在しません: パスの一部がディレクトリではありません',
  'the config file does not exist: it is a symbolic link that leads nowhere':
    '設定ファイルが存在しません: シンボリックリンクのリンク先がありません',
  'the config file does not exist': '設定ファイルが存在しません',
  'it is not a regular file': '通常ファイルではありません',
  'it is a named pipe that no program writes to': 'どのプログラムも書き込んでいない名前付きパイプです',
  'it would be a project file, not a file of your own':
    'ユーザー自身のファイルではなく、プロジェクトのファイルになってしまいます',
  'it would lie outside the folders that are allowed': '許可されたディレクトリの外になってしまいます',
  'cannot write the file: {cause}': 'ファイルに書き込めません: {cause}',
  'cannot change {key}: {cause}': '{key} を変更できません: {cause}',
  '{key} holds a value, not a section': '{key} はセクションではなく値です',
  'cannot edit a file that onParse reads without an onWrite':
    'onParse で読み込むファイルは、onWrite がないと編集できません',
  'the file already exists': 'ファイルはすでに存在します',
  'other values would change with it, as happens with aliases and block text; edit the file by hand':
    'エイリアスやブロック形式のテキストなどにより、ほかの値も変わってしまいます。ファイルを直接編集してください',
  'the file would not read back with this value and its other values intact':
    '書き込むと、この値やほかの値を正しく読み戻せなくなります',
  'it comes from an alias; edit the file by hand':
    'この値はエイリアスに由来します。ファイルを直接編集してください',
  'not valid UTF-8, perhaps a legacy code page; save the file in the UTF-8 encoding':
    '正しい UTF-8 ではありません。古い文字コードの可能性があります。ファイルを UTF-8 で保存してください',
  'not valid UTF-16; save the file in the UTF-8 encoding':
    '正しい UTF-16 ではありません。ファイルを UTF-8 で保存してください',
  'a NUL character, as in binary or UTF-32 data; save the file in the UTF-8 encoding':
    'バイナリや UTF-32 のデータに見られる NUL 文字があります。ファイルを UTF-8 で保存してください',
  '"extends" takes a path, or a list of paths': '"extends" にはパスまたはパスのリストを指定してください',
  '"extends" takes paths of files, not URLs': '"extends" には URL ではなくファイルのパスを指定してください',
  'it extends {path}, which lies outside the folders that are allowed':
    '継承元の {path} が、許可されたディレクトリの外にあります',
  'it extends {path}, which cannot be read: {cause}': '継承元の {path} を読み込めません: {cause}',
  'it extends {path}, which does not exist': '継承元の {path} が存在しません',
  'it is a folder': 'ディレクトリです',
  'it extends too many files: the limit is {limit}': '継承元のファイルが多すぎます: 上限は {limit} 個です',
  'the files that it extends are too large: together, the limit is 4 MiB and 250,000 values':
    '継承元のファイルが大きすぎます: 上限は合計で 4 MiB、値 250,000 個です',
  'these files extend each other in a loop: {files}': 'ファイルの継承が循環しています: {files}',
  'there is no home folder; set HOME': 'ホームディレクトリがありません。HOME を設定してください',
  'the working directory does not exist any more': '作業ディレクトリはもう存在しません',
  'cannot find the file: {cause}': 'ファイルが見つかりません: {cause}',
  'the file ends too early': 'ファイルが途中で終わっています',
  'a comma, colon or bracket is missing or misplaced':
    'カンマ、コロン、括弧のいずれかが欠けているか、位置が誤っています',
  'unexpected character; keys and text need double quotes':
    '予期しない文字があります。キーと文字列は二重引用符で囲んでください',
  'invalid {format}: {cause}': '{format} として無効です: {cause}',
  'duplicate key': 'キーが重複しています',
  'a no-break space stands where an ordinary space belongs':
    '通常の空白の代わりにノーブレークスペースが使われています',
  'a Markdown code fence; remove the lines with ```':
    'Markdown のコードフェンスがあります。``` の行を削除してください',
  'typographic quotes; use straight ones':
    '飾り付きの引用符が使われています。半角のまっすぐな引用符を使ってください',
  'a space must follow the colon of a key': 'キーのコロンの後には空白が必要です',
  'write "key: value", not "key = value"': '"キー = 値" ではなく "キー: 値" と書いてください',
  'text that holds ": ", or starts with @, ` or %, needs quotes':
    '": " を含む文字列や、@、`、% で始まる文字列は引用符で囲んでください',
  'a closing quote is missing': '閉じ引用符がありません',
  'within double quotes, write each backslash twice':
    '二重引用符の中では、バックスラッシュを 2 つ重ねて書いてください',
  'text needs double quotes, and true and false are lower case':
    '文字列は二重引用符で囲み、true と false は小文字で書いてください',
  'lines must end in LF or CRLF, not CR': '改行コードは CR ではなく LF または CRLF にしてください',
  'tabs cannot indent; use spaces': 'インデントにタブは使えません。空白を使ってください',
  'a closing bracket, a closing quote or a comma is missing':
    '閉じ括弧、閉じ引用符、カンマのいずれかがありません',
  'malformed tag': 'タグの形式が正しくありません',
  'aliases expand too far: the limit is 100,000 values':
    'エイリアスの展開結果が大きすぎます: 上限は値 100,000 個です',
  'an alias names no earlier anchor; quote text that starts with *':
    'エイリアスが指すアンカーがそれより前にありません。* で始まる文字列は引用符で囲んでください',
  'a key must be text, not a list or a mapping': 'キーはリストやマッピングではなく文字列にしてください',
  '<< can merge only mappings': '<< でマージできるのはマッピングだけです',
  'a key or value is missing': 'キーまたは値がありません',
  'unsupported YAML tag; quote text that starts with !':
    'サポートされていない YAML タグです。! で始まる文字列は引用符で囲んでください',
  'a second YAML document starts here; a config file holds only one':
    'ここから 2 つ目の YAML ドキュメントが始まっています。設定ファイルに書けるのは 1 つだけです',
  'the file is too large: the limit is 4 MiB': 'ファイルが大きすぎます: 上限は 4 MiB です',
  'nested too deeply: the limit is {limit} levels': 'ネストが深すぎます: 上限は {limit} 階層です',
  'too many values: the limit is about 250,000': '値が多すぎます: 上限は約 250,000 個です',
  'it belongs to another user': 'ほかのユーザーが所有しています',
  'it belongs to another user, who has not made it readable':
    'ほかのユーザーが所有しており、読み取りが許可されていません',
  'it cannot be examined: {cause}': '状態を確認できません: {cause}',
  'skipped, because {cause}': 'スキップしました: {cause}',
  '{key} has another value on line {line}': '{key} には {line} 行目で別の値が指定されています',
  'cannot parse the file: {cause}': 'ファイルを解析できません: {cause}',
  "onParse returned no data for this file; it must return the file's values, or null if there are none":
    'onParse がこのファイルのデータを返しませんでした。ファイルの値を返すか、値がなければ null を返す必要があります',
  'invalid config: {issue} (and {count} more)': '設定が無効です: {issue} (ほか {count} 件)',
  'invalid config: {issue}': '設定が無効です: {issue}',
  'invalid {key}: {issue} (and {count} more)': '{key} が無効です: {issue} (ほか {count} 件)',
  'invalid {key}: {issue}': '{key} が無効です: {issue}',
  'not valid': '条件を満たしていません',
  'invalid syntax': '構文が正しくありません',
  'permission denied': '許可がありません',
  'part of its path is not a folder': 'パスの一部がディレクトリではありません',
  'its symbolic links form a loop': 'シンボリックリンクが循環しています',
  'its name is too long': '名前が長すぎます',
  'duplicate key {key}': 'キー {key} が重複しています',
  'the top level must be a mapping of keys to values, not a list':
    '最上位はリストではなく、キーと値のマッピングにしてください',
  'the top level must be a mapping of keys to values, not a single value':
    '最上位は単一の値ではなく、キーと値のマッピングにしてください',
  'Print the script for bash': 'bash 用のスクリプトを出力する',
  'Put this line in ~/.bashrc': 'この行を ~/.bashrc に追加する',
  'Print the script for zsh': 'zsh 用のスクリプトを出力する',
  'Put this line in ~/.zshrc': 'この行を ~/.zshrc に追加する',
  'Print the script for fish': 'fish 用のスクリプトを出力する',
  'Put this line in ~/.config/fish/config.fish': 'この行を ~/.config/fish/config.fish に追加する',
  'Print the script for nushell': 'nushell 用のスクリプトを出力する',
  'Put this line in config.nu': 'この行を config.nu に追加する',
  'Print the script for powershell': 'powershell 用のスクリプトを出力する',
  'Put this line in $PROFILE': 'この行を $PROFILE に追加する',
  'Print a tab completion script for a shell': 'シェル用のタブ補完スクリプトを出力する',
  'no config file can pass {option}': '設定ファイルから {option} は指定できません',
  'it leads back to itself: {loop}': '展開が循環しています: {loop}',
  'it is no command; the option of that name belongs at the top of the file':
    'コマンドではありません。この名前のオプションはファイルの最上位に書いてください',
  'an alias cannot hide a command': 'コマンドと同じ名前のエイリアスは使えません',
  '(not valid)': '(無効)',
  'it must be text, or a list of words': '文字列または単語のリストにしてください',
  'it is empty': '内容が空です',
  'no shell runs it, so quote each of | & ; < > and line breaks':
    'シェルでは実行されないため、| & ; < > と改行はそれぞれ引用符で囲んでください',
  'invalid alias {name}: {reason}': 'エイリアス {name} が無効です: {reason}',
  'Which config file to change': '変更する設定ファイル',
  PLACE: '場所',
  place: '場所',
  'Replace a file that exists': '既存のファイルを置き換える',
  'Print JSON': 'JSON で出力する',
  'Dots lead into these keys, as in name.key=value.':
    'これらのキーの内側は、name.key=value のようにドットでつないで指定します。',
  SETTINGS: '設定',
  ENVIRONMENT: '環境変数',
  '{variable} names the config file, in place of the search.':
    '{variable} で設定ファイルを指定すると、検索は行われません。',
  "The key of a global option stands alone. The key of a command's option follows the names that lead to the command.\n\nThe command line wins over the environment, the environment over the file, and the file over a default.":
    'グローバルオプションのキーは単独で書きます。コマンドのオプションのキーは、そのコマンドに至る名前の後に書きます。\n\n優先順位は高い順に、コマンドライン、環境変数、設定ファイル、デフォルト値です。',
  'Print the path of the config file': '設定ファイルのパスを出力する',
  'Create the config file with just these values': '指定した値だけで設定ファイルを作成する',
  'Check values and store them': '値を検証して保存する',
  'Print the value in effect': '現在有効な値を出力する',
  key: 'キー',
  'Remove a key from the file': 'ファイルからキーを削除する',
  'Open the file in your editor, and check it afterwards': 'ファイルをエディターで開き、編集後に検証する',
  'List each value in effect, with its origin': '現在有効な値を、その設定元とともに一覧表示する',
  'List the profiles': 'プロファイルを一覧表示する',
  'Print a JSON Schema of the file, for editors': 'エディター向けに、ファイルの JSON Schema を出力する',
  'unknown command {name}': '不明なコマンド {name}',
  '{key} has been renamed to {name}': '{key} は {name} に名前が変更されました',
  'a config file cannot set {key}': '{key} は設定ファイルでは設定できません',
  'to reach the keys of a profile, pass {option} NAME':
    'プロファイルのキーを扱うには {option} <名前> を指定してください',
  '{key} can only be changed by editing the file': '{key} を変更するには、ファイルを直接編集してください',
  '{key} is not an option of {command}': '{key} は {command} のオプションではありません',
  '{key} is not a global option': '{key} はグローバルオプションではありません',
  'a word is no key or command here; it is not repeated, since it may be the value of {name}; write {key}=VALUE as one word':
    'キーでもコマンドでもない単語があります。{name} の値の可能性があるため表示しません。{key}=<値> のように 1 つの単語で書いてください',
  '{key} takes {count} words, as in {example}, or a JSON array of them':
    '{key} には {example} のように {count} 個の単語を指定するか、それらの JSON 配列を指定してください',
  "write an alias as {key}.NAME='COMMAND ...'":
    "エイリアスは {key}.<名前>='<コマンド> ...' の形式で書いてください",
  'a name has no spaces, and no dash in front':
    '名前に空白を含めたり、先頭にハイフンを付けたりすることはできません',
  'a name is missing in {key}': '{key} の中に名前の欠けた部分があります',
  'a key can have at most {count} parts': 'キーの階層は {count} 個までです',
  '{key} is a list; set it as a whole': '{key} はリストです。全体をまとめて設定してください',
  'Commands of your own': 'ユーザー定義のコマンド',
  '{key} is not set in {file}': '{key} は {file} で設定されていません',
  '{key} is not set in the profile {name} of {file}':
    '{key} は {file} のプロファイル {name} で設定されていません',
  '{key} holds other values too; set it to those to keep, or delete it without a value':
    '{key} にはほかの値もあります。残したい値を設定し直すか、値を付けずに削除してください',
  "the key 'profile' still chooses {name}; set it to another, or delete it":
    "キー 'profile' はまだ {name} を選択しています。別のプロファイルに変更するか、このキーを削除してください",
  '{key} still comes from {place}, a file that is extended':
    '{key} は継承元の {place} で引き続き設定されています',
  '{file} stays as it was last saved': '{file} は最後に保存した状態のままです',
  'no editor is set; name one in VISUAL or EDITOR':
    'エディターが設定されていません。VISUAL または EDITOR で指定してください',
  'the editor {name} could not start: {reason}': 'エディター {name} を起動できませんでした: {reason}',
  'the editor {name} was not found': 'エディター {name} が見つかりません',
  'the editor {name} ended with {signal}': 'エディター {name} は {signal} で終了しました',
  'the editor {name} ended with exit code {code}': 'エディター {name} は終了コード {code} で終了しました',
  'the file is saved as you left it': 'ファイルは編集した内容のまま保存されています',
  'write each setting as key=value': '各設定は <キー>=<値> の形式で書いてください',
  'a profile cannot choose a profile; to use {name} from now on, leave out {option}':
    'プロファイルの中でプロファイルは選択できません。今後 {name} を使うには {option} を外してください',
  '{file} only links to {target}, which is not replaced; remove the link first':
    '{file} は {target} へのリンクで、リンク先は置き換えられません。先にリンクを削除してください',
  '{file} links to {target}, which does not look like a config file of this program; remove the link, or use {option} home':
    '{file} のリンク先 {target} は、このプログラムの設定ファイルではないようです。リンクを削除するか、{option} home を使ってください',
  'in use, {place}': '使用中、{place}',
  '{key} changes nothing in {name}; is it spelt right?':
    '{key} を設定しても {name} は変わりません。つづりは正しいですか?',
  'invalid value for {key}: {reason}; set it in the same command':
    '{key} の値が無効です: {reason}。同じコマンドで一緒に設定してください',
  'invalid value for {key}: {reason}': '{key} の値が無効です: {reason}',
  '{name} has no key {key}': '{name} にキー {key} はありません',
  '{key} is not set': '{key} は設定されていません',
  default: 'デフォルト',
  'this command needs a config file; leave out {option}':
    'このコマンドには設定ファイルが必要です。{option} を外してください',
  '{file} is not in a place that is searched': '{file} は検索対象の場所にありません',
  '{file} is not read here, because {other} comes first':
    '{other} が優先されるため、ここでは {file} は読み込まれません',
  '{file} is now read here in place of {other}': '今後ここでは、{other} の代わりに {file} が読み込まれます',
  'Files whose values lie below those of this one': '継承元のファイル。値はこのファイルのものが優先される',
  'Named sets of keys, which win over the others when they are chosen':
    '名前付きのキーの集まり。選択するとほかのキーより優先される',
  '{key} is a secret, and {file} is a project file that may be shared; {option} home stores it in your own':
    '{key} は機密情報ですが、{file} は共有される可能性のあるプロジェクトのファイルです。{option} home を指定するとユーザー自身のファイルに保存できます',
  '{key} is a secret, and others can read {file}; chmod 600 makes it private':
    '{key} は機密情報ですが、{file} はほかのユーザーも読み取れます。chmod 600 で非公開にできます',
  'the profile {name} is new in the project file {file}; to change the one in {other}, use {option}':
    'プロジェクトのファイル {file} に新しいプロファイル {name} を作成しました。{other} のものを変更するには {option} を指定してください',
  'the names of commands come first, and hold for all keys of the line':
    'コマンド名は先頭に書きます。その行のすべてのキーに適用されます',
  'There are no profiles': 'プロファイルはありません',
  '{project} is read here in place of {file}, whose profiles are {names}':
    'ここでは {file} の代わりに {project} が読み込まれます。前者にはプロファイル {names} があります',
  'the profile {name} is new': '{name} は新しいプロファイルです',
  '{key} is read before any config file, so the stored value has no effect there; pass {option} or set {variable}':
    '{key} は設定ファイルより先に読み込まれるため、その時点では保存した値は効きません。{option} を指定するか、{variable} を設定してください',
  '{key} is read before any config file, so the stored value has no effect there; pass {option}':
    '{key} は設定ファイルより先に読み込まれるため、その時点では保存した値は効きません。{option} を指定してください',
  'if the layer {layer} has a value for {key}, that wins over the stored one':
    'レイヤー {layer} に {key} の値がある場合は、保存した値よりそちらが優先されます',
  '{place}: the profile {name}, which is in use, overrides {key}':
    '{place}: 使用中のプロファイル {name} が {key} を上書きしています',
  '{file} has the profile {name} already; {option} replaces it':
    '{file} にはすでにプロファイル {name} があります。置き換えるには {option} を指定してください',
  'Created the profile {name} in {file}': '{file} にプロファイル {name} を作成しました',
  'Created {file}': '{file} を作成しました',
  'only your own config file can set {key}, and {file} is a project file; use {option} home':
    '{key} はユーザー自身の設定ファイルでしか設定できませんが、{file} はプロジェクトのファイルです。{option} home を使ってください',
  '{option} is not stored; for that, write {key}=VALUE':
    '{option} は保存されません。保存するには {key}=<値> と書いてください',
  'Read this config file and no other': 'この設定ファイルだけを読み込む',
  FILE: 'ファイル',
  'Show or change the settings in the config file': '設定ファイルの設定を表示または変更する',
  'Create the config file from the global options given':
    '指定したグローバルオプションから設定ファイルを作成する',
  'Read no config file': '設定ファイルを読み込まない',
  'Use this profile of the config file': '設定ファイルのこのプロファイルを使う',
  NAME: '名前',
  name: '名前',
  '{file} has it, but {project} is read here in its place':
    '{file} にはありますが、ここでは代わりに {project} が読み込まれます',
  'the profiles are {names}': '使用できるプロファイルは {names} です',
  'no config file in use has any': '使用中の設定ファイルにはプロファイルがありません',
  'unknown profile {name}': '不明なプロファイル {name}',
  'no project file can pass {option}': 'プロジェクトのファイルから {option} は指定できません',
  'no project file can change {option}': 'プロジェクトのファイルから {option} は変更できません',
  '{file}: this project file hides {place}, which sets {name} to {value}':
    '{file}: このプロジェクトのファイルがあるため、{name} を {value} に設定している {place} は読み込まれません',
  '{file}: this project file hides {place}, which sets {name}':
    '{file}: このプロジェクトのファイルがあるため、{name} を設定している {place} は読み込まれません',
  '{place}: {path} leads to {target} through a symbolic link':
    '{place}: {path} はシンボリックリンクを経由して {target} を指しています',
  '{place}: this project file sets {name} to {value}':
    '{place}: このプロジェクトのファイルは {name} を {value} に設定しています',
  '{place}: this project file makes {name} an alias of {words}':
    '{place}: このプロジェクトのファイルは {name} を {words} のエイリアスにしています',
  '{place}: this project file sets {count} more key of {name}':
    '{place}: このプロジェクトのファイルは {name} のキーをほかに {count} 個設定しています',
  '{place}: this project file sets {count} more keys of {name}':
    '{place}: このプロジェクトのファイルは {name} のキーをほかに {count} 個設定しています',
  '{option} replaces it': '置き換えるには {option} を指定してください',
  '{variable} names it': 'このファイルは {variable} で指定されています',
  '{place}: {key} and {other} on line {line} give one option different values':
    '{place}: {key} と {line} 行目の {other} が、同じオプションに異なる値を指定しています',
  '{place}: {key} and {other} give one option different values':
    '{place}: {key} と {other} が、同じオプションに異なる値を指定しています',
  '{place}: {key} must be a section of keys': '{place}: {key} はキーを並べたセクションにしてください',
  'it belongs at the top of the file, not in a profile':
    'プロファイルの中ではなく、ファイルの最上位に書いてください',
  '{count} more unknown key': '不明なキーがほかに {count} 個あります',
  '{count} more unknown keys': '不明なキーがほかに {count} 個あります',
  '{place}: {key} is ignored: only your own config file can set it, not a project file':
    '{place}: {key} は無視されます: ユーザー自身の設定ファイルでのみ設定でき、プロジェクトのファイルでは設定できません',
  '{place}: {key} has been renamed to {name}': '{place}: {key} は {name} に名前が変更されました',
  '{place}: {key} is ignored: an alias cannot hide a command':
    '{place}: {key} は無視されます: コマンドと同じ名前のエイリアスは使えません',
  'a file cannot set that option': 'このオプションはファイルでは設定できません',
  "a command's section belongs under {key}": 'コマンドのセクションは {key} の下に書いてください',
  'did you mean {name}?': 'もしかして {name} ですか?',
  'did you mean {names} or {name}?': 'もしかして {names} または {name} ですか?',
  '{place}: unknown key that starts with {key}; is its value set apart from it?':
    '{place}: {key} で始まる不明なキーがあります。キーと値は区切られていますか?',
  "{place}: unknown key after {key}; if it is that key's value, put it in quotes there":
    '{place}: {key} の後に不明なキーがあります。そのキーの値であれば、引用符で囲んでください',
  '{place}: unknown key {key}': '{place}: 不明なキー {key}',
  'no config file sets it': 'どの設定ファイルでも設定されていません',
  'it is not shown, as it may hold a secret. Write {option}=VALUE as one word, in quotes if it has a space':
    '機密情報を含む可能性があるため表示しません。{option}=<値> のように 1 つの単語で書き、空白を含む場合は引用符で囲んでください',
  'it is not shown, as it may hold a secret': '機密情報を含む可能性があるため表示しません',
  "{option} takes every word up to the next option, so put the arguments first, or '--' before them":
    "{option} は次のオプションまでのすべての単語を値として取ります。引数を先に書くか、引数の前に '--' を置いてください",
  "{option} takes the word after it, so put the arguments first, or '--' before them":
    "{option} は直後の単語を値として取ります。引数を先に書くか、引数の前に '--' を置いてください",
  "the '--' before the command makes an argument of {option}":
    "コマンドの前に '--' があるため、{option} は引数として扱われます",
  "no word after '--' is an option": "'--' より後の単語はオプションとして扱われません",
  'an option starts with plain hyphens, as in {example}':
    'オプションは {example} のように半角のハイフンで始めてください',
  '{option} takes no value': '{option} は値を取りません',
  "a switch takes a value only after '=', as in {example}":
    "スイッチに値を指定するには、{example} のように '=' の後に書いてください",
  "a value of {option} must be attached to it with '='": "{option} の値は '=' でつないで指定してください",
  "unknown command for '{parent}'": "'{parent}' の不明なコマンド",
  'unknown command': '不明なコマンド',
  "unknown command {word} for '{parent}'": "'{parent}' の不明なコマンド {word}",
  'unknown command {word}': '不明なコマンド {word}',
  'unknown option': '不明なオプション',
  'unknown option {option}': '不明なオプション {option}',
  "unknown option that starts with {option}; put '=' before its value":
    "{option} で始まる不明なオプションがあります。値の前に '=' を入れてください",
  "it belongs after '{command}'": "'{command}' の後に指定してください",
  "it belongs to '{command}', the default command": "これはデフォルトのコマンド '{command}' のオプションです",
  "a long option takes two dashes, as in {example}. If it is meant as text, put '--' before it":
    "長いオプションには {example} のようにハイフンを 2 つ付けます。文字列として渡すには、前に '--' を置いてください",
  "an option takes plain hyphens, as in {example}. If it is meant as text, put '--' before it":
    "オプションには {example} のように半角のハイフンを使います。文字列として渡すには、前に '--' を置いてください",
  "a long option takes two dashes, as in {example}. If it is meant as text, attach it to {option} with '='":
    "長いオプションには {example} のようにハイフンを 2 つ付けます。文字列として渡すには、{option} に '=' でつないでください",
  "an option takes plain hyphens, as in {example}. If it is meant as text, attach it to {option} with '='":
    "オプションには {example} のように半角のハイフンを使います。文字列として渡すには、{option} に '=' でつないでください",
  'unexpected argument': '余分な引数',
  "the words for {name} go after '--'": "{name} に渡す単語は '--' の後に書いてください",
  'unexpected argument {word}': '余分な引数 {word}',
  '{option} needs {count} values, {names}, but {missing} is missing':
    '{option} には {count} 個の値 ({names}) が必要ですが、{missing} がありません',
  'if a value starts with a dash, write {example}': '値がハイフンで始まる場合は {example} と書いてください',
  '{option} needs a value': '{option} には値が必要です',
  '{option} needs a value; write one that starts with a dash as {option}=VALUE':
    '{option} には値が必要です。ハイフンで始まる値は {option}=<値> と書いてください',
  '{option} needs a value; if that is {word}, write {example}':
    '{option} には値が必要です。{word} が値であれば {example} と書いてください',
  'caused by: {cause}': '原因: {cause}',
  'and {count} more': 'ほか {count} 件',
  'the run failed, and its message cannot be shown: {cause}':
    '実行に失敗しましたが、そのメッセージを表示できません: {cause}',
  'error: {message}': 'エラー: {message}',
  'warning: {message}': '警告: {message}',
  'expected text': '文字列を指定してください',
  'expected text, not a list or a section': 'リストやセクションではなく、文字列を指定してください',
  'expected a decimal integer': '10 進数の整数を指定してください',
  'expected a decimal integer, not a list or a section':
    'リストやセクションではなく、10 進数の整数を指定してください',
  'expected a number': '数値を指定してください',
  'expected a number, not a list or a section': 'リストやセクションではなく、数値を指定してください',
  'expected a count': '回数を指定してください',
  'expected a count, not a list or a section': 'リストやセクションではなく、回数を指定してください',
  'expected true or false (or yes/no, on/off, 1/0)':
    'true または false (yes/no、on/off、1/0 も可) を指定してください',
  'expected true or false (or yes/no, on/off, 1/0), not a list or a section':
    'リストやセクションではなく、true または false (yes/no、on/off、1/0 も可) を指定してください',
  'expected a list of single values': '単一の値を並べたリストを指定してください',
  'expected key=value pairs, separated by commas': '<キー>=<値> の組をカンマで区切って指定してください',
  'expected key=value': '<キー>=<値> の形式で指定してください',
  'expected a path': 'パスを指定してください',
  'expected a path, not a list or a section': 'リストやセクションではなく、パスを指定してください',
  'expected a URL, such as https://example.com': 'https://example.com のような URL を指定してください',
  'expected a URL, such as https://example.com, not a list or a section':
    'リストやセクションではなく、https://example.com のような URL を指定してください',
  'expected an ISO 8601 date, such as 2030-01-31':
    '2030-01-31 のような ISO 8601 形式の日付を指定してください',
  'expected an ISO 8601 date, such as 2030-01-31, not a list or a section':
    'リストやセクションではなく、2030-01-31 のような ISO 8601 形式の日付を指定してください',
  'invalid value for {name}': '{name} の値が無効です',
  'invalid value {value} for {name}': '{name} の値 {value} は無効です',
  'the layer {layer}: {message}': 'レイヤー {layer}: {message}',
  'to turn it off, write {option}': 'オフにするには {option} と書いてください',
  'to turn it on, write {option} alone': 'オンにするには {option} とだけ書いてください',
  'expected {choices}': '{choices} を指定してください',
  'expected a match for {pattern}': '{pattern} に一致する値を指定してください',
  'expected {count} value, {names}': '{count} 個の値 ({names}) を指定してください',
  'expected {count} values, {names}': '{count} 個の値 ({names}) を指定してください',
  'the integer is too large': '整数が大きすぎます',
  'Run it again with GLI_DEBUG=true to see where this happened.':
    '発生箇所を確認するには、GLI_DEBUG=true を付けて再実行してください。',
  'Usage: {usage}': '使用法: {usage}',
  "Run '{command}' for more.": "詳しくは '{command}' を実行してください。",
  "the command '{command}' is deprecated": "コマンド '{command}' は非推奨です",
  '{option} is deprecated': '{option} は非推奨です',
  "{option} is taken as an argument, since '--' stands before it; to give options, leave out the '--'":
    "前に '--' があるため、{option} は引数として扱われます。オプションとして指定するには '--' を外してください",
  'the command {former} was renamed to {current}': 'コマンド {former} は {current} に名前が変更されました',
  '{former} was renamed to {current}': '{former} は {current} に名前が変更されました',
  "the command '{command}' needs a subcommand": "コマンド '{command}' にはサブコマンドが必要です",
  '{option} takes no value; write it alone': '{option} は値を取りません。値を付けずに指定してください',
  '{options} are required': '{options} は必須です',
  '{option} is required': '{option} は必須です',
  '{option} cannot be used with {other}': '{option} と {other} は同時に指定できません',
  '{option} requires {other}': '{option} には {other} も必要です',
  'one of {options} is required': '{options} のいずれかが必須です',
  "the argument '{name}' is missing": "引数 '{name}' がありません",
  '{option} (or {variable})': '{option} (または {variable})',
  '{option} (set by default)': '{option} (デフォルトで設定)',
  '{option} (set by the layer {layer})': '{option} (レイヤー {layer} で設定)',
  '{option} (set by {place})': '{option} ({place} で設定)',
  'an onError hook': 'onError フック',
  'Did you mean {names}?': 'もしかして {names} ですか?',
  required: '必須',
  'default: enabled': 'デフォルト: オン',
  'may be used more than once': '複数回指定可',
  'KEY=VALUE': 'キー=値',
  arg: '引数',
  'one of: {choices}': '選択肢: {choices}',
  SYNOPSIS: '書式',
  VERSION: 'バージョン',
  DESCRIPTION: '説明',
  ARGUMENTS: '引数',
  'GLOBAL OPTIONS': 'グローバルオプション',
  'COMMAND OPTIONS': 'コマンドオプション',
  'OPTIONS OF {command}': '{command} のオプション',
  'INHERITED OPTIONS': '継承されたオプション',
  ALIASES: 'エイリアス',
  EXAMPLE: '例',
  EXAMPLES: '例',
  '<default>': '<デフォルト>',
  COMMANDS: 'コマンド',
  'RELATED COMMANDS': '関連コマンド',
  'HELP TOPICS': 'ヘルプトピック',
  'an onHelp hook failed: {reason}': 'onHelp フックが失敗しました: {reason}',
  string: '文字列',
  integer: '整数',
  number: '数値',
  boolean: '真偽値',
  list: 'リスト',
  'key=value,...': 'キー=値,...',
  'key=value': 'キー=値',
  path: 'パス',
  url: 'URL',
  date: '日付',
  repeatable: '複数回指定可',
  'choices: {choices}': '選択肢: {choices}',
  'Without a command: {action}': 'コマンドを省略した場合: {action}',
  Usage: '使用法',
  Aliases: 'エイリアス',
  Arguments: '引数',
  Examples: '例',
  Commands: 'コマンド',
  'Other commands': 'その他のコマンド',
  'Related commands': '関連コマンド',
  'Help topics': 'ヘルプトピック',
  Options: 'オプション',
  'Options of {command}': '{command} のオプション',
  'Inherited options': '継承されたオプション',
  'Global options': 'グローバルオプション',
  'Show this help': 'このヘルプを表示する',
  command: 'コマンド',
  '[options]': '[オプション]',
  'asked for if missing': '省略時は入力を求める',
  'default: {value}': 'デフォルト: {value}',
  'separated by {separator}': '{separator} 区切り',
  'env: {variable}': '環境変数: {variable}',
  'read-only': '読み取り専用',
  destructive: '破壊的操作',
  deprecated: '非推奨',
  'deprecated: {advice}': '非推奨: {advice}',
  '{title}:': '{title}:',
  subcommand: 'サブコマンド',
  '[command options]': '[コマンドオプション]',
  '[subcommand options]': '[サブコマンドオプション]',
  '[arguments...]': '[引数...]',
  '[global options]': '[グローバルオプション]',
  'cannot get {option} from the layer {layer}: {reason}':
    'レイヤー {layer} から {option} を取得できません: {reason}',
  'A host starts this command, and talks to it over stdin and stdout. The global options that it is given hold for every call.':
    'ホストがこのコマンドを起動し、標準入力と標準出力で通信します。指定したグローバルオプションは、すべての呼び出しに適用されます。',
  'Serve over stdin and stdout': '標準入力と標準出力でサーバーを実行する',
  "Print what to put in a host's settings": 'ホストの設定に書く内容を出力する',
  'Print the list of tools as JSON': 'ツールの一覧を JSON で出力する',
  'Print the settings that a host needs to start this server':
    'ホストがこのサーバーを起動するのに必要な設定を出力する',
  "Waiting for an MCP client. '{command}' shows how to set one up.":
    "MCP クライアントを待っています。設定方法は '{command}' で確認できます。",
  'Serve the commands to agents by the Model Context Protocol':
    'Model Context Protocol でコマンドをエージェントに提供する',
  '{option} is masked, so it is left out; set {variable} in "env"':
    '{option} は機密情報のため省略しました。"env" で {variable} を設定してください',
  '{option} is masked, so it is left out; set it in "args"':
    '{option} は機密情報のため省略しました。"args" で指定してください',
  "Whose format to print; Cursor and most others read Claude's":
    'どのホストの形式で出力するか。Cursor など多くのホストは Claude の形式を読み込める',
  'an upgrade may remove {path}; if it does, run this command again':
    'アップグレードで {path} が削除されることがあります。その場合はこのコマンドを再実行してください',
  'the server needs {flags}; add any other permission that its commands need':
    'サーバーには {flags} が必要です。コマンドに必要な権限がほかにあれば追加してください',
  'Offer only the commands whose effect is read': '読み取り専用のコマンドだけを提供する',
  'Print the result as JSON': '結果を JSON で出力する',
  '{subject} failed: {reason}': '{subject} が失敗しました: {reason}',
  '{option} has no effect on this command': '{option} はこのコマンドには効果がありません',
  'the result is no table: its rows have more than {count} keys that the first one lacks; use --json':
    '結果を表にできません: 最初の行にないキーが {count} 個を超えています。--json を使ってください',
  'the result cannot be written as JSON: {reason}': '結果を JSON で出力できません: {reason}',
  '{file} is a batch file, which cannot be given a % or a line break as text':
    '{file} はバッチファイルのため、% や改行を文字列として渡せません',
  'cannot work in {folder}: it is no folder': '{folder} で作業できません: ディレクトリではありません',
  'cannot work in {folder}: there is no such folder':
    '{folder} で作業できません: そのようなディレクトリはありません',
  'cannot work in {folder}: it cannot be read ({code})': '{folder} で作業できません: 読み込めません ({code})',
  '{key} in {file} has no effect on what happens before config files are read; use {option} or set {variable}':
    '{file} の {key} は、設定ファイルを読み込む前の処理には効きません。{option} を指定するか、{variable} を設定してください',
  '{key} in {file} has no effect on what happens before config files are read; use {option}':
    '{file} の {key} は、設定ファイルを読み込む前の処理には効きません。{option} を指定してください',
  'a secret must not pass through an agent': '機密情報はエージェント経由で渡せません',
  'the question {question} cannot be asked because {reason}': '質問 {question} を表示できません ({reason})',
  'the question {question} has nothing to choose from': '質問 {question} に選択肢がありません',
  '(separated by commas)': '(カンマ区切り)',
  'this client cannot ask its user': 'このクライアントはユーザーに質問できません',
  '{option} is on': '{option} が指定されています',
  'the variable CI is set': '環境変数 CI が設定されています',
  'the variable TERM says that the terminal is dumb': '環境変数 TERM が dumb です',
  'stdin is not a terminal': '標準入力が端末ではありません',
  'stderr is not a terminal': '標準エラー出力が端末ではありません',
  'the values for {name} cannot be listed: {reason}': '{name} の値を一覧表示できません: {reason}',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option}':
    '{command} には確認が必要ですが、質問できません ({reason})。{option} を指定してください',
  '{command} needs a confirmation, and cannot ask for it because {reason}; pass {option} in the call of invoke()':
    '{command} には確認が必要ですが、質問できません ({reason})。invoke() の呼び出しで {option} を指定してください',
  '{command} was not confirmed': '確認が得られなかったため、{command} を中止しました',
  'no question can be asked because {reason}': '質問できません ({reason})',
  '(separated by {separator})': '({separator} 区切り)',
  'no answer is left for the question {question}': '質問 {question} に対する回答が残っていません',
  'Go ahead without asking': '確認せずに実行する',
  'Fail rather than ask': '質問せずにエラーで終了する',
  'Only the first line was taken.': '最初の行だけを受け付けました。',
  'Space marks, Enter accepts, typing filters': 'Space:選択 Enter:決定 入力:絞り込み',
  'Arrows move, Enter accepts, typing filters': '矢印:移動 Enter:決定 入力:絞り込み',
  'Nothing matches': '一致するものがありません',
  '(as typed)': '(入力どおり)',
  'input keeps arriving': '入力が途切れません',
  '{name} needs a value': '{name} には値が必要です',
  yes: 'はい',
  no: 'いいえ',
  'Please answer {yes} or {no}.': '「{yes}」か「{no}」で答えてください。',
  'a {kind} hook': '{kind} フック',
  'a precondition of this command was not met': 'このコマンドの前提条件が満たされていません',
  'the action': 'アクション',
  '{subject} never finished: it waits for something that can no longer happen':
    '{subject} が完了しませんでした: もう起こり得ないことを待っています',
  "there is no home folder for '{path}'; set HOME":
    "'{path}' に必要なホームディレクトリがありません。HOME を設定してください",
  'the clean-up': '後処理',
  'a factory': 'ファクトリー',
  'the working directory no longer exists': '作業ディレクトリはもう存在しません',
  'the working directory cannot be read': '作業ディレクトリを読み込めません',
  '{items} or {last}': '{items} または {last}',
  '{items} and {last}': '{items} と {last}',
  'the line has {operator}, which needs a shell; quote it, or pass an array':
    '行にシェルを必要とする {operator} があります。引用符で囲むか、配列で渡してください',
  'the line ends in a backslash': '行がバックスラッシュで終わっています',
  'a quote is not closed': '引用符が閉じられていません',
  '{first}; {second}': '{first}。{second}',
  '{first}: {second}': '{first}: {second}',
  '{first}, {second}': '{first}、{second}',
  'a write by another user was cut short; check the file, then remove {lock}':
    'ほかのユーザーによる書き込みが中断されました。ファイルを確認してから {lock} を削除してください',
  'another program changed it meanwhile': '処理中にほかのプログラムが変更しました',
  '{lock} is in the way of its lock': '{lock} があるためロックを作成できません',
  'this program asked for its lock while already holding it':
    'このプログラムは、すでに保持しているロックを再び要求しました',
  'two tasks of this program each wait for a lock that the other holds':
    'このプログラムの 2 つのタスクが、互いに相手の保持するロックを待っています',
  'another task of this program holds the lock {lock}':
    'このプログラムのほかのタスクがロック {lock} を保持しています',
  'another process holds the lock {lock}': 'ほかのプロセスがロック {lock} を保持しています',
  'other writers kept coming between': 'ほかの書き込みに繰り返し割り込まれました',
  'permission denied: the folder {folder} is read-only for this user':
    '許可がありません: このユーザーにはディレクトリ {folder} が読み取り専用です',
  'its folder is missing and cannot be created, as behind a symbolic link that leads nowhere':
    'ディレクトリが存在せず、作成もできません。シンボリックリンクのリンク先がない可能性があります',
  'the disk is full': 'ディスクに空き領域がありません',
  'the disk quota is used up': 'ディスククォータを超過しました',
  'it would be larger than the system allows': 'システムが許可するサイズを超えてしまいます',
  'it is in use, or mounted on its own, and cannot be replaced':
    '使用中か、単独でマウントされているため、置き換えられません',
  'the file system is read-only': 'ファイルシステムが読み取り専用です',
  'it is read-only': '読み取り専用です',
  'a writer on another machine took over the lock meanwhile':
    '処理中にほかのマシンの書き込みがロックを引き継ぎました',
  'serving MCP needs its SDK; install it with: npm install @modelcontextprotocol/server':
    'MCP サーバーの実行には SDK が必要です。次のコマンドでインストールしてください: npm install @modelcontextprotocol/server',
  '{option} needs the name of a field': '{option} にはフィールド名が必要です',
  'this result has no fields for {option} to choose from':
    'この結果には {option} で選べるフィールドがありません',
  'unknown field {field}; the fields are {fields}':
    '不明なフィールド {field}。使用できるフィールドは {fields} です',
  'How to print the result': '結果の出力形式',
  format: '形式',
  'Print only these fields of the result, such as id,author.login':
    '結果のうち、指定したフィールドだけを出力する (例: id,author.login)',
  fields: 'フィールド',
  'these fields came after the header and are left out: {fields}; name them with {option}':
    '次のフィールドはヘッダーの出力後に現れたため省略しました: {fields}。{option} で指定してください',
  'the command has run, so its result is printed with no choice of fields: {reason}':
    'コマンドは実行済みのため、フィールドを絞らずに結果を出力します: {reason}',
  'the command has run, but its result is not printed: {reason}':
    'コマンドは実行されましたが、結果は出力されません: {reason}',
  '--json cannot be used with {option} {format}': '--json と {option} {format} は同時に指定できません',
  'the result has more than {count} columns; choose some fields, or another format':
    '結果の列が {count} 個を超えています。フィールドを絞るか、別の形式を選んでください',
  "The name of a masked flag, after its command's name and a dot if it has one":
    '機密情報を取るオプションの名前。コマンドのオプションなら、前にコマンド名とドットを付ける',
  'Store a secret, from a hidden question or stdin': '非表示の入力または標準入力から機密情報を保存する',
  'Remove a stored secret': '保存した機密情報を削除する',
  'The profile {name} is in use, so this replaces its {key}':
    'プロファイル {name} を使用中のため、その {key} を置き換えます',
  'The profile {name} is in use, so this {key} is only for it':
    'プロファイル {name} を使用中のため、この {key} はそのプロファイル専用になります',
  'the keychain gave no {key}; to store one, run: {command}':
    'キーチェーンから {key} を取得できませんでした。保存するには次を実行してください: {command}',
  'Value of {key}': '{key} の値',
  'the secret is empty, and was not stored': '機密情報が空のため、保存しませんでした',
  'Stored {key} in the keychain': '{key} をキーチェーンに保存しました',
  'Removed {key} from the keychain': '{key} をキーチェーンから削除しました',
  'The keychain holds no {key}': 'キーチェーンに {key} はありません',
  'this program has no secrets to store': 'このプログラムには保存する機密情報がありません',
  'give only the key, since a secret on the command line stays in the history; the keys are {keys}':
    'コマンドラインに書いた機密情報は履歴に残るため、キーだけを指定してください。使用できるキーは {keys} です',
  'no secret has this key; the keys are {keys}':
    'このキーの機密情報はありません。使用できるキーは {keys} です',
  'a secret can have {count} bytes at most': '機密情報は {count} バイトまでです',
  'a secret must be text in UTF-8': '機密情報は UTF-8 の文字列にしてください',
  "Keep secrets in the system's keychain": '機密情報をシステムのキーチェーンに保管する',
  'this run has a home folder of its own, as in a test':
    'この実行は、テストのように専用のホームディレクトリを使っています',
  'the package {name} is not installed': 'パッケージ {name} がインストールされていません',
  "cannot use the system's keychain: {reason}": 'システムのキーチェーンを使用できません: {reason}',
  '{name} {latest} is available; you have {version}.':
    '{name} {latest} が利用できます。現在のバージョンは {version} です。',
  'Show this message': 'このメッセージを表示する',
  'Show the program version': 'プログラムのバージョンを表示する',
  'List command names, one per line': 'コマンド名を 1 行に 1 つずつ一覧表示する',
  'Show the list of commands, or help for one': 'コマンドの一覧、または指定したコマンドのヘルプを表示する',
}

export default catalogue
